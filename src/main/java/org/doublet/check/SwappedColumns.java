package org.doublet.check;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;

/** Finds two mapped fields that hold each other's values. */
final class SwappedColumns {
  private static final int FEWEST = 5;
  private static final int FEWEST_TO_COMPARE = 40;
  private static final double NOTABLE_SHARE = 0.1;
  private static final int MONTHS = 12;
  private static final int WORDS_OF_PROSE = 5;
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[;,&]| and ");
  private static final Pattern LOWER_CASE_WORD = Pattern.compile("(?<![\\p{L}'’-])\\p{Ll}{4}");
  private static final Pattern PUBLISHING_WORD =
      Pattern.compile(
          "(?iu)verl(?:ag|\\.)|f[oö]rlag|出版|書店|書房|(?<!\\p{L})(?:press(?:es)?|publish(?:ers?|ing)"
              + "|books|[eé]ditions|editor(?:a|e|ial)|ediciones|uitgeverij)(?!\\p{L})");

  private final List<FieldSpec> fields;
  private final MappingWarnings warnings;

  SwappedColumns(List<FieldSpec> fields, MappingWarnings warnings) {
    this.fields = fields;
    this.warnings = warnings;
  }

  /** Where only some records are at fault, their copies show it, whatever the fields are. */
  void findAmongCopies(List<DuplicateEvidence> pairs) {
    List<FieldSpec> compared = fields.stream().filter(FieldSpec::compared).toList();
    for (int i = 0; i < compared.size(); i++) {
      for (FieldSpec other : compared.subList(i + 1, compared.size())) {
        FieldSpec one = compared.get(i);
        List<DuplicateEvidence> filled =
            pairs.stream()
                .filter(pair -> fillsBoth(pair.a, one, other) && fillsBoth(pair.b, one, other))
                .toList();
        List<DuplicateEvidence> crossed =
            filled.stream().filter(pair -> pair.crosses(one, other)).toList();
        if (one.slot() != other.slot() && isNotable(crossed.size(), filled.size())) {
          warn(
              one,
              other,
              "in %d of %d pairs of copies, each record has in one what the other has in the other"
                  .formatted(crossed.size(), filled.size()),
              crossed.stream().flatMap(pair -> Stream.of(pair.a, pair.b)).toList());
        }
      }
    }
  }

  /** Where all records are at fault, only what the values look like shows it. */
  void findByLook(List<InspectedRecord> records) {
    for (FieldSpec one : fields) {
      for (FieldSpec other : fields) {
        if (one.role() == Role.TITLE && other.role() == Role.AUTHORS) {
          titlesAndPeople(one, other, fillingBoth(records, one, other));
        } else if (one.role() == Role.TITLE && other.role() == Role.VENUE) {
          titlesAndVenues(one, other, fillingBoth(records, one, other));
        } else if (one.role() == Role.TITLE && other.role() == Role.PUBLISHER) {
          titlesAndPublishers(one, other, fillingBoth(records, one, other));
        } else if (one.role() == Role.AUTHORS && other.role() == Role.VENUE) {
          peopleAndVenues(one, other, fillingBoth(records, one, other));
        } else if (one.role() == Role.VOLUME && other.role() == Role.ISSUE) {
          volumesAndIssues(one, other, fillingBoth(records, one, other));
        }
      }
    }
  }

  private void titlesAndPeople(FieldSpec title, FieldSpec people, List<InspectedRecord> records) {
    List<InspectedRecord> odd =
        records.stream()
            .filter(
                record -> isProse(record.text(people.name())) && isNames(record.text(title.name())))
            .toList();
    if (isNotable(odd.size(), records.size())) {
      warn(
          title,
          people,
          "%d of %d sampled records have names for a title, such as %s"
              .formatted(
                  odd.size(),
                  records.size(),
                  MappingWarnings.quoted(odd.get(0).text(title.name()))),
          odd);
    }
  }

  private void titlesAndVenues(FieldSpec title, FieldSpec venue, List<InspectedRecord> records) {
    if (recursInsteadOf(title, venue, records)
        && median(records, venue, String::length) > median(records, title, String::length)) {
      warn(
          title,
          venue,
          "titles recur as journals do, while venues are long and seldom recur",
          records);
    }
  }

  /** Books about the press have such words too, but their titles are the longer of the two. */
  private void titlesAndPublishers(
      FieldSpec title, FieldSpec publisher, List<InspectedRecord> records) {
    List<InspectedRecord> odd = namingPublishers(records, title);
    if (isNotable(odd.size(), records.size())
        && odd.size() > 3 * namingPublishers(records, publisher).size()
        && median(records, publisher, String::length) > median(records, title, String::length)) {
      warn(
          title,
          publisher,
          "%d of %d sampled records have a publisher for a title, such as %s"
              .formatted(
                  odd.size(),
                  records.size(),
                  MappingWarnings.quoted(odd.get(0).text(title.name()))),
          odd);
    }
  }

  private static List<InspectedRecord> namingPublishers(
      List<InspectedRecord> records, FieldSpec field) {
    return records.stream()
        .filter(record -> PUBLISHING_WORD.matcher(record.text(field.name())).find())
        .toList();
  }

  private void peopleAndVenues(FieldSpec people, FieldSpec venue, List<InspectedRecord> records) {
    List<InspectedRecord> odd =
        records.stream()
            .filter(
                record ->
                    isNames(record.text(venue.name())) && record.text(venue.name()).contains(","))
            .toList();
    if (recursInsteadOf(people, venue, records) && odd.size() * 2 > records.size()) {
      warn(
          people,
          venue,
          "authors recur as journals do, while venues read like lists of names",
          odd);
    }
  }

  /** Weeklies have high issue numbers too, but then no field stays within a year's months. */
  private void volumesAndIssues(FieldSpec volume, FieldSpec issue, List<InspectedRecord> records) {
    List<InspectedRecord> odd =
        records.stream()
            .filter(
                record ->
                    NumberParser.firstNumber(record.text(volume.name())) <= MONTHS
                        && NumberParser.firstNumber(record.text(issue.name())) > MONTHS)
            .toList();
    boolean severalVenues =
        odd.stream().map(record -> record.whole().venue()).distinct().count() >= FEWEST;
    if (records.size() >= FEWEST_TO_COMPARE
        && odd.size() * 2 > records.size()
        && severalVenues
        && distinct(records, issue) * 10 < records.size() * 9L) {
      warn(
          volume,
          issue,
          "%d of %d sampled records have a volume up to 12 and a higher issue"
              .formatted(odd.size(), records.size()),
          odd);
    }
  }

  private void warn(
      FieldSpec one, FieldSpec other, String evidence, List<InspectedRecord> examples) {
    for (List<FieldSpec> two : List.of(List.of(one, other), List.of(other, one))) {
      warnings.add(
          two.get(0).name(),
          "'%s' seems to be swapped with '%s': %s."
              .formatted(two.get(0).name(), two.get(1).name(), evidence),
          "Swap the two columns back where the records are made, and reindex.",
          examples);
    }
  }

  private static boolean recursInsteadOf(
      FieldSpec one, FieldSpec other, List<InspectedRecord> records) {
    return records.size() >= FEWEST_TO_COMPARE
        && distinct(records, one) * 3 < distinct(records, other) * 2;
  }

  private static long distinct(List<InspectedRecord> records, FieldSpec field) {
    return records.stream()
        .map(record -> TextCleaner.fold(record.text(field.name())))
        .distinct()
        .count();
  }

  private static int median(
      List<InspectedRecord> records, FieldSpec field, ToIntFunction<String> measure) {
    return records.stream()
        .map(record -> record.text(field.name()))
        .mapToInt(measure)
        .sorted()
        .toArray()[records.size() / 2];
  }

  private static boolean isProse(String text) {
    return BETWEEN_NAMES
        .splitAsStream(text)
        .anyMatch(part -> StringUtils.split(part).length >= WORDS_OF_PROSE);
  }

  private static boolean isNames(String text) {
    return !isProse(text) && !LOWER_CASE_WORD.matcher(text).find() && text.contains(" ");
  }

  private static boolean isNotable(int odd, int all) {
    return odd >= FEWEST && odd >= NOTABLE_SHARE * all;
  }

  private static List<InspectedRecord> fillingBoth(
      List<InspectedRecord> records, FieldSpec one, FieldSpec other) {
    return records.stream().filter(record -> fillsBoth(record, one, other)).toList();
  }

  private static boolean fillsBoth(InspectedRecord record, FieldSpec one, FieldSpec other) {
    return record.fills(one.name()) && record.fills(other.name());
  }
}
