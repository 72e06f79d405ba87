package org.doublet.cli.writing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.ExtraField;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.FurtherValues;
import org.doublet.cli.reading.MarcExtras;
import org.doublet.cli.reading.MarcParts;
import org.doublet.cli.reading.OriginalForm;
import org.doublet.cli.reading.PublicationKind;
import org.doublet.cli.reading.ValueTidier;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;

/** A record's values in the forms that reference managers expect, each on one line. */
final class CitedRecord {
  private static final List<ExtraField> OTHER_PEOPLE =
      List.of(ExtraField.TRANSLATOR, ExtraField.CONTRIBUTOR, ExtraField.PARALLEL_NAME);

  private final Map<String, Object> document;
  private final FurtherValues further;
  private final boolean marc;

  /** Takes the named fields from the document, and all else from the record. */
  CitedRecord(Map<String, Object> document, FileRecord record) {
    this.document = document;
    marc = record.document().containsKey("marc");
    further = further(record);
  }

  static FurtherValues further(FileRecord record) {
    return record.form() == OriginalForm.MARC
        ? MarcExtras.of(record.parts())
        : record.document().containsKey("marc")
            ? MarcParts.in(record.document()).map(MarcExtras::of).orElse(record.further())
            : record.further();
  }

  String text(String field) {
    return StringUtils.normalizeSpace(DocumentFields.text(document, field));
  }

  List<String> values(String field) {
    return oneLineEach(DocumentFields.values(document, field));
  }

  /** MARC lists translators and the names in another script among the authors. */
  List<String> people(String field) {
    List<String> all =
        values(field).stream().flatMap(value -> ValueTidier.people(value).stream()).toList();
    Set<String> others =
        OTHER_PEOPLE.stream()
            .flatMap(role -> further.get(role).stream())
            .map(TextCleaner::fold)
            .collect(Collectors.toSet());
    return marc
        ? all.stream().filter(name -> !others.contains(TextCleaner.fold(name))).toList()
        : all;
  }

  /** The values of an extra field, but for those that a named field has already. */
  List<String> extra(ExtraField extra) {
    List<String> said =
        switch (extra) {
          case SUMMARY -> values("abstract");
          case ABBREVIATION -> values("venue");
          case PARALLEL_TITLE -> values("title");
          case NOTES -> identifierNotes();
          default -> List.of();
        };
    return oneLineEach(further.get(extra)).stream()
        .distinct()
        .filter(value -> !said.contains(value))
        .toList();
  }

  /** The abstract, or else the summary of a catalogue. */
  String summary() {
    return String.join(
        " ",
        Stream.concat(values("abstract").stream(), extra(ExtraField.SUMMARY).stream()).toList());
  }

  /** Fields that have no tag of their own, as Zotero writes and reads them. */
  List<String> identifierNotes() {
    List<String> notes = new ArrayList<>();
    for (String label :
        List.of("Part", "Organization", "PMID", "OCLC", "LCCN", "arXiv", "Qualifier")) {
      notes.addAll(labelled(label, values(StringUtils.toRootLowerCase(label))));
    }
    return notes;
  }

  /** The record's notes, and then the extras that the form has no place for. */
  List<String> notes(OriginalForm form, ExtraField... placedOtherwise) {
    List<String> notes = new ArrayList<>(extra(ExtraField.NOTES));
    for (ExtraField extra : ExtraField.values()) {
      if (extra.nameIn(form).isEmpty() && !List.of(placedOtherwise).contains(extra)) {
        notes.addAll(labelled(extra.label(), extra(extra)));
      }
    }
    return notes;
  }

  /** The columns of unknown meaning, each in one text. Whole MARC fields go to the notes. */
  Map<String, String> unplaced(WritingNotes notes) {
    Map<String, String> columns = new LinkedHashMap<>();
    further
        .unplaced()
        .forEach(
            (name, values) -> {
              if (marc) {
                notes.lost(name);
              } else {
                columns.put(name, String.join("; ", oneLineEach(values)));
              }
            });
    return columns;
  }

  /** For a format with fixed tags: a user's own columns as notes. A database's would swamp them. */
  List<String> unplacedNotes(WritingNotes notes) {
    List<String> own = new ArrayList<>();
    unplaced(notes)
        .forEach(
            (name, value) -> {
              if (further.homeMade()) {
                own.add(name + ": " + value);
              } else {
                notes.lost(name);
              }
            });
    return own;
  }

  static List<String> labelled(String label, List<String> values) {
    return values.stream().map(value -> label + ": " + value).toList();
  }

  String year() {
    int year = NumberParser.year(text("year"));
    return year > 0 ? Integer.toString(year) : text("year");
  }

  /** The year, month and day, as far as they are known. */
  List<Integer> date() {
    return PartialDate.parts(
        year(),
        String.join(" ", extra(ExtraField.DATE)),
        String.join(" ", extra(ExtraField.MONTH)));
  }

  /** The first and last page of a plain range; anything else as one value. */
  List<String> pages() {
    String pages = text("pages");
    return pages.matches("\\w+ ?[-‐–]+ ?\\w+")
        ? List.of(pages.split(" ?[-‐–]+ ?", -1))
        : List.of(pages);
  }

  boolean isMastersThesis() {
    return kind() == PublicationKind.THESIS
        && (text("type") + extra(ExtraField.GENRE))
            .matches("(?i).*(?:master|\\bM\\.?(?:A|Sc)\\b).*");
  }

  /** The type in the file's own words, where the kind does not say as much. */
  String genre() {
    String type = text("type");
    if (!extra(ExtraField.GENRE).isEmpty()) {
      return String.join("; ", extra(ExtraField.GENRE));
    } else if (type.matches("(?i)(?:masters|phd)thesis")) {
      return isMastersThesis() ? "Master's thesis" : "PhD thesis";
    }
    PublicationKind kind = kind();
    List<String> names = List.of(kind.label(), kind.bibtexType(), kind.cslType(), kind.risCode());
    return names.stream().anyMatch(type::equalsIgnoreCase) ? "" : type;
  }

  /** A whole book or thesis has no place for a venue, so one that has a venue is something else. */
  PublicationKind kind() {
    PublicationKind kind = PublicationKind.of(text("type")).orElse(PublicationKind.GENERIC);
    if (text("venue").isEmpty()) {
      return kind == PublicationKind.GENERIC && document.containsKey("isbn")
          ? PublicationKind.BOOK
          : kind;
    }
    return switch (kind) {
      case GENERIC -> PublicationKind.ARTICLE;
      case BOOK, REPORT, THESIS ->
          document.containsKey("issue") ? PublicationKind.ARTICLE : PublicationKind.GENERIC;
      default -> kind;
    };
  }

  private static List<String> oneLineEach(List<String> values) {
    return values.stream().map(StringUtils::normalizeSpace).toList();
  }
}
