package org.doublet.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.doublet.group.Corpus;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MappingCheckTest {
  private static final Profile PROFILE = Profile.bibliographic();

  /** Changes the fields of the record in one row. */
  private interface Fault {
    void apply(Map<String, List<String>> fields, int row);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example",
        "stroke",
        "haematology",
        "digital-work",
        "dblp-acm",
        "cora",
        "swissbib",
        "hathi",
        "japan",
        "medrxiv",
        "bibrcat",
        "authors"
      })
  void staysQuietOnSoundRecords(String collection) {
    assertThat(check(collection, (fields, row) -> {}).warnings()).isEmpty();
  }

  @Test
  void measuresEachField() {
    MappingReport report =
        check(
            "example",
            (fields, row) ->
                fields.put(
                    "year", row % 2 == 0 ? List.of() : List.of(row % 8 == 1 ? "soon" : "1999")));
    MappingReport.FieldFigures year =
        report.fields().stream()
            .filter(field -> field.role().equals("year"))
            .findFirst()
            .orElseThrow();
    assertThat(year.filled()).isBetween(0.49, 0.51);
    assertThat(year.readable()).isBetween(0.73, 0.77);
    assertThat(year.agreement()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "example, issue, 100000",
    "example, volume, 100000",
    "example, issue, 40",
    "haematology, issue, 100000",
    "haematology, issue, 300",
    "dblp-acm, issue, 100000",
    "stroke, pages, 100000"
  })
  void findsRowNumbers(String collection, String field, int rowsInAFile) {
    assertWarns(
        check(
            collection, (fields, row) -> fields.put(field, List.of("" + (1 + row % rowsInAFile)))),
        "row numbers",
        field);
  }

  @ParameterizedTest
  @CsvSource({
    "example, title, authors, 1",
    "example, title, authors, 3",
    "example, volume, issue, 1",
    "example, year, volume, 1",
    "example, pages, issue, 1",
    "example, year, pages, 2",
    "stroke, title, venue, 1",
    "stroke, title, venue, 2",
    "stroke, authors, venue, 1",
    "stroke, volume, issue, 2",
    "haematology, volume, issue, 1",
    "haematology, volume, pages, 1",
    "dblp-acm, title, authors, 1",
    "swissbib, title, authors, 1",
    "digital-work, doi, pages, 1",
    "swissbib, title, publisher, 1",
    "hathi, title, publisher, 1"
  })
  void findsSwappedColumns(String collection, String one, String other, int everyNth) {
    Fault swap =
        (fields, row) -> {
          if (row % everyNth == 0) {
            List<String> first = fields.getOrDefault(one, List.of());
            List<String> second = fields.getOrDefault(other, List.of());
            fields.put(one, List.of(String.join("; ", second)));
            fields.put(other, List.of(String.join("; ", first)));
          }
        };
    assertWarns(check(collection, swap), "swapped", one, other);
  }

  @Test
  void namesTheOneSourceAtFault() {
    Fault dated =
        (fields, row) -> {
          if (fields.get("source").contains("citation")) {
            fields.put("year", List.of("Spring"));
          }
        };
    assertWarns(check("example", dated), "the source 'citation'", "year");
  }

  @Test
  void findsOneIsbnOnManyWorksButNotOnOneVolumesPapers() {
    Fault shared = (fields, row) -> fields.put("isbn", List.of("978-3-16-148410-0"));
    assertWarns(check("example", shared), "978-3-16-148410-0", "isbn");
    assertThat(
            check(
                    "example",
                    (fields, row) -> {
                      shared.apply(fields, row);
                      fields.put("year", List.of("1999"));
                    })
                .warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"doi, DOIs", "isbn, ISBNs", "year, years", "pages, page ranges"})
  void findsAnUnmappedFieldUnlessItIsACopy(String role, String plural) {
    Fault copied = (fields, row) -> fields.put("extra_s", fields.getOrDefault(role, List.of()));
    assertThat(check("example", copied).warnings()).isEmpty();
    MappingReport moved =
        check(
            "example",
            (fields, row) -> {
              copied.apply(fields, row);
              fields.remove(role);
            });
    assertWarns(moved, plural, "extra_s");
    assertWarns(moved, "<str name=\"extra_s\">" + role + "</str>", "extra_s");
  }

  @Test
  void takesAnIssnOrAControlNumberForNoFault() {
    Fault numbered =
        (fields, row) -> {
          fields.keySet().removeAll(Set.of("venue", "pages"));
          fields.put("issn", List.of("0028-0836"));
          fields.put("lccn", List.of("68-" + (12_000 + row)));
        };
    assertThat(check("example", numbered).warnings()).isEmpty();
  }

  @Test
  void looksIntoMarc() {
    assertWarns(
        check("example", (fields, row) -> fields.put("marc", List.of("not MARC"))),
        "cannot be read",
        "marc");
    String marc =
        "{\"fields\":[{\"020\":{\"ind1\":\" \",\"ind2\":\" \",\"subfields\":[{\"a\":\"9783161484100\"}]}}]}";
    assertWarns(
        check("example", (fields, row) -> fields.put("marc", List.of(marc))), "one ISBN", "marc");
  }

  @Test
  void findsMissingTitles() {
    assertWarns(
        check("example", (fields, row) -> fields.put("name_t", fields.remove("title"))),
        "no title",
        "title");
  }

  private static void assertWarns(MappingReport report, String words, String... fields) {
    assertThat(report.warnings())
        .extracting(MappingReport.Warning::field)
        .as(report.warnings().toString())
        .containsExactlyInAnyOrder(fields);
    assertThat(report.warnings())
        .allSatisfy(
            warning -> {
              assertThat(warning.message()).contains(words, "reindex");
              assertThat(warning.examples()).isNotEmpty();
            });
  }

  private static MappingReport check(String collection, Fault fault) {
    Dataset data = collection.equals("example") ? Dataset.example() : Dataset.named(collection);
    assumeTrue(data.exists(), "the labelled collections are absent");
    Map<String, SourceRecord> records = new LinkedHashMap<>();
    for (SourceRecord record : data.records()) {
      Map<String, List<String>> fields = new HashMap<>(record.fields());
      fault.apply(fields, records.size());
      records.put(record.id(), new SourceRecord(record.id(), fields));
    }
    Corpus corpus =
        new MemoryCorpus(PROFILE, records.values().stream().map(PROFILE::prepare).toList());
    ScoredLinks links = ScoredLinks.of(corpus, new ThresholdedScorer((a, b) -> 0, 1, 0.5, 0.5));
    CheckSample sample = new SampleDrawer(corpus, links, new MemoryShelf(records)).draw(2000);
    return new MappingCheck(PROFILE, field -> true, field -> true).run(sample);
  }

  private record MemoryShelf(Map<String, SourceRecord> records) implements SampleDrawer.Shelf {
    @Override
    public Set<String> visible(Collection<String> ids) {
      return Set.copyOf(ids);
    }

    @Override
    public Map<String, SourceRecord> read(Collection<String> ids) {
      return ids.stream().collect(Collectors.toMap(id -> id, records::get));
    }

    @Override
    public List<String> anyIds(int most) {
      return records.keySet().stream().limit(most).toList();
    }
  }
}
