package org.doublet.cli.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.MarcParts;
import org.doublet.cli.reading.OriginalForm;
import org.doublet.cli.reading.RecordPart;
import org.doublet.cli.writing.PartJoiner.Taking;

/** Writes MARC, each record with the holdings, links, notes and numbers of its whole group. */
final class MarcWriter implements RecordWriter, PartJoiner.PartRules {
  /** These speak of one record, or would turn a printed book into its online copy. */
  private static final Pattern OWN = Pattern.compile("LDR|FMT|00.|04[02]|3[34].|53[389]|588");

  private static final Pattern DESCRIBING =
      Pattern.compile("010|04[13-7]|[1-4]..|7[0-5].|77[34]|8[0-3].");

  /** These mean the same in MARC 21 and UNIMARC. */
  private static final Pattern IN_ANY_MARC = Pattern.compile("035|85[26]|9..");

  private static final Pattern SCRIPT_LINK = Pattern.compile("\0376(\\d{3})-\\d+([^\037]*)");
  private static final Pattern FIELD_LINK = Pattern.compile("\0378(\\d{1,6})");

  private final WritingNotes notes;
  private final MarcSyntax syntax;

  MarcWriter(WritingNotes notes, MarcSyntax syntax) {
    this.notes = notes;
    this.syntax = syntax;
  }

  /** The MARC records of a group as one; empty unless a duplicate has one. */
  static Optional<List<RecordPart>> joined(KeptRecord kept, WritingNotes notes) {
    if (kept.duplicates().stream().noneMatch(member -> member.document().containsKey("marc"))) {
      return Optional.empty();
    }
    MarcWriter rules = new MarcWriter(notes, MarcSyntax.XML);
    List<FileRecord> members =
        kept.members().stream().filter(member -> !rules.original(member).isEmpty()).toList();
    return members.stream()
        .findFirst()
        .filter(first -> !kept.otherEditions().contains(first.id()))
        .map(
            first ->
                new KeptRecord(
                    first,
                    members.subList(1, members.size()),
                    kept.otherEditions(),
                    first::document))
        .map(new PartJoiner(rules, notes)::join);
  }

  @Override
  public void write(Iterable<KeptRecord> records, Writer out) throws IOException {
    Map<List<String>, String> successors = successors(records);
    PartJoiner joiner = new PartJoiner(this, notes);
    out.write(syntax.start());
    for (KeptRecord kept : records) {
      List<RecordPart> record = joiner.join(kept);
      // A holdings record names its book in 004.
      int link = kept.head().isAside() ? PartJoiner.lastIndex(record, "004") : -1;
      if (link >= 0) {
        String book = record.get(link).value();
        String anywhere = successors.getOrDefault(List.of("", book), book);
        String now = successors.getOrDefault(List.of(kept.head().file(), book), anywhere);
        record.set(link, MarcParts.field("004", now));
      }
      out.write(syntax.text(record));
    }
    out.write(syntax.end());
  }

  /** By a file, or "" for the first that has it, and a 001: the 001 of the record that is kept. */
  private Map<List<String>, String> successors(Iterable<KeptRecord> records) {
    Map<List<String>, String> successors = new HashMap<>();
    for (KeptRecord kept : records) {
      String own = MarcParts.first(original(kept.head()), "001");
      for (FileRecord member : kept.head().isAside() ? List.<FileRecord>of() : kept.members()) {
        String number = MarcParts.first(original(member), "001");
        String now = kept.head().document().containsKey("marc") ? own : kept.head().id();
        for (String file : now.isEmpty() ? List.<String>of() : List.of(member.file(), "")) {
          successors.putIfAbsent(List.of(file, number), now);
        }
      }
    }
    return successors;
  }

  @Override
  public List<RecordPart> original(FileRecord record) {
    return record.form() == OriginalForm.MARC
        ? record.parts()
        : MarcParts.in(record.document()).orElse(List.of());
  }

  @Override
  public List<RecordPart> render(CitedRecord record) {
    return MarcFields.of(record, notes);
  }

  /** The duplicate's 001 becomes a 035, and its links between fields stay clear of the record's. */
  @Override
  public List<RecordPart> adapt(List<RecordPart> parts, List<RecordPart> record) {
    boolean alike = MarcParts.isUnimarc(parts) == MarcParts.isUnimarc(record);
    int lastLink =
        record.stream()
            .flatMap(field -> FIELD_LINK.matcher(field.value()).results())
            .mapToInt(link -> Integer.parseInt(link.group(1)))
            .max()
            .orElse(0);
    List<RecordPart> adapted = new ArrayList<>();
    String number = controlNumber(parts);
    if (!number.isEmpty() && !number.equals(controlNumber(record))) {
      adapted.add(MarcParts.field("035", "  " + MarcParts.DELIMITER + "a" + number));
    }
    for (RecordPart field : parts) {
      if (alike || IN_ANY_MARC.matcher(field.name()).matches()) {
        Matcher links = FIELD_LINK.matcher(unlinked(field));
        String value =
            links.replaceAll(link -> "\0378" + (Integer.parseInt(link.group(1)) + lastLink));
        adapted.add(
            field.with(value, "").readInto(field.name().startsWith("02") ? "standard_number" : ""));
      } else if (!OWN.matcher(field.name()).matches()) {
        notes.differs(field.name());
      }
    }
    return adapted;
  }

  /** An 880 numbered 00 stands for itself. */
  private static String unlinked(RecordPart field) {
    return SCRIPT_LINK
        .matcher(field.value())
        .replaceAll(field.name().equals("880") ? "\0376$1-00$2" : "");
  }

  private static String controlNumber(List<RecordPart> record) {
    String number = MarcParts.first(record, "001").strip();
    String agency = MarcParts.first(record, "003").strip();
    return number.isEmpty() || agency.isEmpty() || agency.contains(":")
        ? number
        : "(" + agency + ")" + number;
  }

  @Override
  public Taking taking(RecordPart field) {
    if (OWN.matcher(field.name()).matches()) {
      return Taking.NEVER;
    }
    return DESCRIBING.matcher(field.name()).matches() ? Taking.IF_MISSING : Taking.ALWAYS;
  }

  @Override
  public String family(RecordPart field) {
    return switch (field.name()) {
      case "100", "110", "111", "700", "710", "711" -> "100";
      case "130", "240" -> "240";
      case "260", "264" -> "260";
      case "440", "490", "800", "810", "811", "830" -> "490";
      default -> field.name();
    };
  }

  @Override
  public void add(List<RecordPart> record, RecordPart field) {
    int at = PartJoiner.lastIndex(record, field.name()) + 1;
    if (at == 0) {
      at = record.size();
      while (at > 1 && record.get(at - 1).name().compareTo(field.name()) > 0) {
        at--;
      }
    }
    record.add(at, field);
  }

  @Override
  public boolean join(List<RecordPart> record, RecordPart field) {
    if (record.stream()
        .noneMatch(
            known -> known.name().equals(field.name()) && unlinked(known).equals(field.value()))) {
      add(record, field);
    }
    return true;
  }
}
