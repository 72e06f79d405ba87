package org.doublet.cli.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.cli.reading.ExtraField;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.OriginalForm;
import org.doublet.cli.reading.PublicationKind;
import org.doublet.cli.reading.RecordPart;
import org.doublet.cli.writing.PartJoiner.Taking;

/** Writes RIS. Fields without a tag of their own become notes, as Zotero writes them. */
final class RisWriter implements RecordWriter, PartJoiner.PartRules {
  /** The tags that describe a publication. Any other adds up. */
  private static final Set<String> DESCRIBING =
      Set.of(
          ("TI T1 T2 T3 BT CT ST TT OP AU A1 A2 A3 A4 ED PY Y1 Y2 DA JF JO JA J1 J2 NL VL IS SP EP"
                  + " ET SE NV PB CY PP M3 PT AB N2 DO LA AD RP C7")
              .split(" ", -1));

  /** The tags that have a value on each line. */
  private static final Set<String> LISTS = Set.of("KW", "UR", "SN", "AN", "DB", "L1", "L2", "L4");

  private final WritingNotes notes;
  private final String lineEnd;

  RisWriter(WritingNotes notes, String lineEnd) {
    this.notes = notes;
    this.lineEnd = lineEnd;
  }

  @Override
  public void write(Iterable<KeptRecord> records, Writer out) throws IOException {
    PartJoiner joiner = new PartJoiner(this, notes);
    for (KeptRecord kept : records) {
      for (RecordPart part : joiner.join(kept)) {
        out.write(part.text().replace("\n", lineEnd));
      }
    }
  }

  @Override
  public List<RecordPart> original(FileRecord record) {
    return record.form() == OriginalForm.RIS ? record.parts() : List.of();
  }

  @Override
  public List<RecordPart> render(CitedRecord record) {
    PublicationKind kind = record.kind();
    List<String> pages = record.pages();
    List<RecordPart> parts = new ArrayList<>();
    tags(parts, "TY", "", List.of(kind.risCode()));
    tags(parts, "AU", "authors", record.people("authors"));
    tags(parts, kind == PublicationKind.BOOK ? "A3" : "A2", "editors", record.people("editors"));
    for (String names : "ID id,TI title,T2 venue,T3 series,VL volume,IS issue".split(",", -1)) {
      tags(parts, names.substring(0, 2), names.substring(3), record.values(names.substring(3)));
    }
    tags(parts, "SP", "first_page", pages.subList(0, 1));
    tags(parts, "EP", "last_page", pages.subList(1, pages.size()));
    tags(parts, "PY", "year", List.of(record.year()));
    boolean dated = record.date().size() > 1;
    tags(
        parts,
        "DA",
        "year",
        dated ? List.of(PartialDate.text(record.date(), "/")) : record.extra(ExtraField.DATE));
    for (String names :
        "ET edition,PB publisher,LA language,DO doi,SN isbn,SN issn,OP original_title,AD affiliation"
            .split(",", -1)) {
      tags(parts, names.substring(0, 2), names.substring(3), record.values(names.substring(3)));
    }
    tags(parts, "M3", "", List.of(record.genre()));
    tags(parts, "AB", "abstract", List.of(record.summary()));
    for (ExtraField extra : ExtraField.values()) {
      if (!extra.nameIn(OriginalForm.RIS).matches("|AB|DA|M3|N1")) {
        tags(parts, extra.nameIn(OriginalForm.RIS), "", record.extra(extra));
      }
    }
    if (record.extra(ExtraField.DATABASE).isEmpty()) {
      tags(parts, "DB", "", record.values("source"));
    }
    tags(parts, "N1", "", record.identifierNotes());
    tags(
        parts,
        "N1",
        "",
        dated ? record.notes(OriginalForm.RIS, ExtraField.MONTH) : record.notes(OriginalForm.RIS));
    tags(parts, "N1", "", record.unplacedNotes(notes));
    parts.add(new RecordPart("ER", "", "ER  - \n\n"));
    return parts;
  }

  private static void tags(List<RecordPart> parts, String tag, String field, List<String> values) {
    values.stream()
        .filter(value -> !value.isEmpty())
        .forEach(
            value -> parts.add(new RecordPart(tag, value, tag + "  - " + value + "\n", field)));
  }

  @Override
  public Taking taking(RecordPart part) {
    if (part.name().matches("TY|ID|ER")) {
      return Taking.NEVER;
    }
    return DESCRIBING.contains(part.name()) || !JoinedText.addsUp("", part.field(), "")
        ? Taking.IF_MISSING
        : Taking.ALWAYS;
  }

  @Override
  public void add(List<RecordPart> record, RecordPart part) {
    int end = PartJoiner.lastIndex(record, "ER");
    int namesake = PartJoiner.lastIndex(end < 0 ? record : record.subList(0, end), part.name());
    String typed =
        part.text().startsWith(part.name()) ? part.text() : part.name() + "  - " + part.value();
    RecordPart added = part.with(part.value(), typed.stripTrailing() + "\n");
    if (namesake >= 0 && record.get(namesake).value().isEmpty()) {
      record.set(namesake, added);
    } else {
      record.add(namesake >= 0 ? namesake + 1 : end >= 0 ? end : record.size(), added);
    }
  }

  @Override
  public boolean join(List<RecordPart> record, RecordPart part) {
    for (String item : items(part).toList()) {
      String wanted = StringUtils.normalizeSpace(item);
      if (record.stream()
          .filter(known -> known.name().equals(part.name()))
          .flatMap(RisWriter::items)
          .map(StringUtils::normalizeSpace)
          .noneMatch(part.name().equals("KW") ? wanted::equalsIgnoreCase : wanted::equals)) {
        add(record, LISTS.contains(part.name()) ? part.with(item, "") : part);
      }
    }
    return true;
  }

  private static Stream<String> items(RecordPart part) {
    return LISTS.contains(part.name()) ? part.value().lines() : Stream.of(part.value());
  }
}
