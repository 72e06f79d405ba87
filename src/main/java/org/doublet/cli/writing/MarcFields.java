package org.doublet.cli.writing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.doublet.cli.reading.ExtraField;
import org.doublet.cli.reading.MarcParts;
import org.doublet.cli.reading.OriginalForm;
import org.doublet.cli.reading.PublicationKind;
import org.doublet.cli.reading.RecordPart;

/** Makes a brief MARC 21 record of a record in another format. */
final class MarcFields {
  /** So many characters fit a field of ISO 2709 in any script. */
  private static final int LONGEST_NOTE = 3000;

  private final CitedRecord record;
  private final List<RecordPart> fields = new ArrayList<>();

  private MarcFields(CitedRecord record) {
    this.record = record;
  }

  static List<RecordPart> of(CitedRecord record, WritingNotes notes) {
    MarcFields made = new MarcFields(record);
    made.identify();
    made.describe();
    made.annotate(notes);
    made.fields.sort(Comparator.comparing(RecordPart::name));
    made.fields.add(0, MarcParts.leader("00000n" + made.type() + " a22000007  4500"));
    return made.fields;
  }

  /** The type of record and the bibliographic level. */
  private String type() {
    PublicationKind kind = record.kind();
    char type =
        switch (kind) {
          case SOUND -> 'j';
          case VIDEO -> 'g';
          case SCORE -> 'c';
          case MAP -> 'e';
          case DATA, SOFTWARE -> 'm';
          case UNPUBLISHED -> 't';
          default -> 'a';
        };
    boolean inBook = kind == PublicationKind.CHAPTER || kind == PublicationKind.PAPER;
    return type + (record.text("venue").isEmpty() ? "m" : inBook ? "a" : "b");
  }

  private void identify() {
    String year = record.year().matches("\\d{4}") ? "s" + record.year() + "    " : "nuuuuuuuu";
    String language = record.text("language");
    boolean coded = language.matches("[a-z]{3}");
    fields.add(MarcParts.field("001", record.text("id")));
    fields.add(
        MarcParts.field(
            "008", "000000" + year + "xx " + "|".repeat(17) + (coded ? language : "|||") + " d"));
    add("546  ", "a", coded ? "" : language);
    add("010  ", "a", record.text("lccn"));
    if (record.text("venue").isEmpty()) {
      record.values("isbn").forEach(isbn -> add("020  ", "a", isbn));
      record.values("issn").forEach(issn -> add("022  ", "a", issn));
    }
    for (String agency : List.of("doi", "pmid", "arxiv")) {
      record.values(agency).forEach(number -> add("0247 ", "a", number, "2", agency));
    }
    record
        .values("oclc")
        .forEach(number -> add("035  ", "a", (number.startsWith("(") ? "" : "(OCoLC)") + number));
  }

  private void describe() {
    List<String> authors = record.people("authors");
    for (int i = 0; i < authors.size(); i++) {
      add(i == 0 ? "1001 " : "7001 ", "a", authors.get(i));
    }
    record.people("editors").forEach(name -> add("7001 ", "a", name, "e", "editor"));
    record.extra(ExtraField.TRANSLATOR).forEach(name -> add("7001 ", "a", name, "e", "translator"));
    add("7102 ", "a", record.text("organization"));
    add(authors.isEmpty() ? "24500" : "24510", "a", record.text("title"), "n", record.text("part"));
    add("7650 ", "t", record.text("original_title"));
    add("250  ", "a", record.text("edition"));
    String place = String.join("; ", record.extra(ExtraField.PLACE));
    add("264 1", "a", place, "b", record.text("publisher"), "c", record.year());
    String[] series = (record.text("series") + " ; ").split(" ; ", -1);
    add("4900 ", "a", series[0], "v", series[1]);
    add(
        "502  ",
        "a",
        record.kind() == PublicationKind.THESIS
            ? StringUtils.defaultIfEmpty(record.genre(), "Thesis")
            : "");
    add("655 4", "a", record.genre());
    boolean hosted = !record.text("venue").isEmpty();
    String where =
        Stream.of(
                "Vol. " + record.text("volume"),
                "no. " + record.text("issue"),
                hosted ? "p. " + record.text("pages") : " ")
            .filter(piece -> !piece.endsWith(" "))
            .collect(Collectors.joining(", "));
    if (hosted) {
      List<String> subfields = new ArrayList<>(List.of("t", record.text("venue"), "g", where));
      record.values("issn").stream().limit(1).forEach(issn -> subfields.addAll(List.of("x", issn)));
      record.values("isbn").forEach(isbn -> subfields.addAll(List.of("z", isbn)));
      add("7730 ", subfields.toArray(String[]::new));
      record.values("issn").stream().skip(1).forEach(issn -> add("022  ", "a", issn));
    } else {
      add("300  ", "a", record.text("pages"));
      add("500  ", "a", where);
    }
  }

  private void annotate(WritingNotes notes) {
    addLong("520  ", "a", record.summary());
    List<String> remarks = record.notes(OriginalForm.MARC, ExtraField.TRANSLATOR, ExtraField.PLACE);
    remarks.addAll(CitedRecord.labelled("Affiliation", record.values("affiliation")));
    remarks.addAll(CitedRecord.labelled("Qualifier", record.values("qualifier")));
    remarks.addAll(record.unplacedNotes(notes));
    remarks.forEach(note -> addLong("500  ", "a", note));
    for (ExtraField extra : ExtraField.values()) {
      String name = extra.nameIn(OriginalForm.MARC);
      if (!name.matches("|(?:520|500|655).*")) {
        String tag = name.substring(0, 3);
        String indicators = tag.equals("856") ? "4 " : tag.equals("242") ? "00" : "  ";
        record.extra(extra).forEach(value -> addLong(tag + indicators, name.substring(4), value));
      }
    }
  }

  private void addLong(String head, String code, String text) {
    WordUtils.wrap(text, LONGEST_NOTE, "\n", false)
        .lines()
        .forEach(piece -> add(head, code, piece));
  }

  /** Adds a field, given its tag and indicators, then codes and values, unless all are empty. */
  private void add(String head, String... subfields) {
    StringBuilder value = new StringBuilder();
    for (int i = 0; i < subfields.length; i += 2) {
      if (!subfields[i + 1].isEmpty()) {
        value.append(MarcParts.DELIMITER).append(subfields[i]).append(subfields[i + 1]);
      }
    }
    if (!value.isEmpty()) {
      fields.add(MarcParts.field(head.substring(0, 3), head.substring(3) + value));
    }
  }
}
