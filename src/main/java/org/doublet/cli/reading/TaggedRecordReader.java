package org.doublet.cli.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the formats with a tag at the start of a line. */
final class TaggedRecordReader {
  private static final Map<FileFormat, Pattern> TAG_LINES =
      Map.of(
          FileFormat.RIS,
          Pattern.compile("(?s)\\h*([A-Z][A-Z0-9]|[A-Z]{3,5}(?=\\h\\h))\\h{1,3}[-–](?:\\h(.*))?"),
          FileFormat.NBIB,
          Pattern.compile("(?s)\\h{0,4}([A-Z]{2,4})\\h{0,2}[-–](?:\\h(.*))?"),
          FileFormat.WOS,
          Pattern.compile("(?s)\\h?([A-Z][A-Z0-9])(?:\\h(.*))?"),
          FileFormat.ENW,
          Pattern.compile("(?s)\\h*(%\\S)(?:\\h(.*))?"),
          FileFormat.REFWORKS,
          Pattern.compile("(?s)([A-Z][A-Z0-9])(?:\\h(.*))?"),
          FileFormat.OVID,
          Pattern.compile("(?s)\\h?([A-Z][A-Z0-9]{1,3})\\h{0,2}[-–](?:\\h(.*))?"));

  /** Ovid may spell a field's name out on a line of its own, and indent the values. */
  private static final Pattern OVID_LABEL = Pattern.compile("([A-Z][\\w /&().,'-]{1,60}?)\\h*()");

  private static final Pattern OVID_LINK = Pattern.compile("Link to the .*?: *(https?://\\S+)\\h*");

  /** The tags whose further lines are further values, not more of one. */
  private static final Map<FileFormat, Set<String>> LISTS =
      Map.of(
          FileFormat.RIS,
          Set.of(
              "AU", "A1", "A2", "A3", "ED", "KW", "SN", "UR", "AD", "N1", "DB", "DO", "AN", "LA"),
          FileFormat.WOS,
          Set.of("AU", "AF", "BA", "BF", "BE", "CA", "GP", "C1", "CR"),
          FileFormat.ENW,
          Set.of("%A", "%E", "%K", "%U", "%@", "%+", "%>"),
          FileFormat.OVID,
          Set.of("Author", "Authors", "Authors Full Name", "Publication Type", "Subject Headings"));

  private static final Set<String> NO_COLUMNS = Set.of("", "ER", "<>");
  private static final Set<String> TITLES = Set.of("TI", "T1", "%T");
  private static final Set<String> YEARS = Set.of("PY", "Y1", "YR", "%D");

  /** A tag with all its lines, or text without a tag. */
  private record TaggedLines(long line, String tag, List<String> values, StringBuilder text) {
    RecordPart part() {
      return new RecordPart(tag, String.join("\n", values).strip(), text.toString());
    }
  }

  private final FileFormat format;
  private final Consumer<RawRecord> records;
  private final List<TaggedLines> open = new ArrayList<>();

  /** Where the text after the open record's ER starts; -1 before that. */
  private int afterEnd = -1;

  private long line;
  private boolean afterBlank = true;

  private TaggedRecordReader(FileFormat format, Consumer<RawRecord> records) {
    this.format = format;
    this.records = records;
  }

  static void read(InputBytes input, FileFormat format, Consumer<RawRecord> records)
      throws IOException {
    TaggedRecordReader reader = new TaggedRecordReader(format, records);
    try (BufferedReader text = input.text()) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        reader.line++;
        reader.readLine(line);
        reader.afterBlank = line.isBlank();
      }
    }
    if (reader.hasEndTag() && reader.isInRecord()) {
      throw RawRecord.fault(
          reader.open.get(0).line(), "this record has no ER line: is the file cut off?");
    }
    reader.finish(reader.open.size());
  }

  private boolean hasEndTag() {
    return format == FileFormat.RIS || format == FileFormat.WOS;
  }

  private boolean isInRecord() {
    return !open.isEmpty() && afterEnd < 0;
  }

  private void readLine(String text) {
    Matcher tagged = TAG_LINES.getOrDefault(format, OVID_LABEL).matcher(text);
    Matcher link = OVID_LINK.matcher(text);
    if (!text.isBlank() && (!isInRecord() || (afterBlank && !hasEndTag()))) {
      format.refuseOthers(text, line);
    }
    if (format == FileFormat.OVID && FileFormat.OVID.starts(text)) {
      finish(open.size());
      add("<>", "", text);
    } else if (!open.isEmpty() && link.matches()) {
      add("UR", link.group(1), text);
    } else if (tagged.matches() || isOvidLabel(tagged)) {
      readTag(tagged.group(1), tagged.group(2) == null ? "" : tagged.group(2).strip(), text);
    } else if (open.isEmpty()) {
      setAside(text);
    } else {
      continueValue(open.get(open.size() - 1), text);
    }
  }

  private boolean isOvidLabel(Matcher line) {
    return format == FileFormat.OVID
        && (open.size() < 2 || !open.get(1).tag().matches("[A-Z0-9]{2,4}"))
        && line.usePattern(OVID_LABEL).matches();
  }

  private void setAside(String text) {
    if (format == FileFormat.RIS) {
      records.accept(RawRecord.aside(OriginalForm.RIS, text + "\n"));
    }
  }

  private void readTag(String tag, String value, String text) {
    if (open.isEmpty() && (format == FileFormat.OVID || tag.equals("ER"))) {
      setAside(text);
    } else if (hasEndTag() && tag.equals("ER")) {
      // Files joined without a line break between them.
      boolean joined = value.startsWith("TY");
      add(tag, "", joined ? "ER  - " : text);
      afterEnd = open.size();
      if (joined) {
        readLine(value);
      }
    } else if (format != FileFormat.WOS || isInRecord() || !tag.matches("FN|VR|EF")) {
      if (afterEnd >= 0 && !trails(tag)) {
        finish(tag.equals("TY") ? open.size() : firstTagAfterEnd());
      } else if (afterEnd < 0 && beginsAnother(tag)) {
        finish(open.size());
      }
      add(tag, value, text);
    }
  }

  /** Ovid writes tags after ER. Where records start with TY, these cannot start the next. */
  private boolean trails(String tag) {
    return open.get(0).tag().equals("TY") && !tag.matches("TY|TI|T1|AU|A1|ID");
  }

  private int firstTagAfterEnd() {
    int at = afterEnd;
    while (at < open.size() && !open.get(at).tag().matches("(?!UR|NL).+")) {
      at++;
    }
    return at;
  }

  private boolean beginsAnother(String tag) {
    return switch (format) {
      case RIS -> tag.equals("TY") && count(Set.of(tag)) > 0;
      case NBIB -> tag.equals("PMID") || (tag.equals("OWN") && count(Set.of(tag)) > 0);
      case WOS -> tag.equals("PT") && count(Set.of(tag)) > 0;
      case ENW ->
          (tag.equals("%0") && count(Set.of(tag)) > 0)
              || (afterBlank && tag.matches("%[0AT]") && count(TITLES) > 0);
      case REFWORKS -> tag.equals("RT");
      default -> tag.equals("VN") && count(Set.of(tag)) > 0;
    };
  }

  private void add(String tag, String value, String text) {
    open.add(
        new TaggedLines(
            line, tag, new ArrayList<>(List.of(value)), new StringBuilder(text + "\n")));
  }

  private void continueValue(TaggedLines last, String text) {
    boolean indented = text.startsWith(" ") || text.startsWith("\t");
    boolean needsIndent = format == FileFormat.NBIB || format == FileFormat.OVID;
    if (!text.isBlank() && (afterEnd >= 0 || (needsIndent && afterBlank && !indented))) {
      add("", "", text);
      return;
    }
    if (needsIndent && !indented && !text.isBlank()) {
      format.refuseOthers(text, line);
    }
    last.text().append(text).append('\n');
    if (!text.isBlank()) {
      last.values().add(text.strip());
    }
  }

  /** Passes on the first pieces as a record. */
  private void finish(int pieces) {
    List<TaggedLines> done = open.subList(0, pieces);
    if (!done.isEmpty()) {
      boolean ris = format == FileFormat.RIS;
      RawRecord record =
          new RawRecord(
              done.get(0).line(),
              format.name().toLowerCase(Locale.ROOT),
              ris ? OriginalForm.RIS : OriginalForm.NONE,
              ris ? done.stream().map(TaggedLines::part).toList() : List.of());
      boolean both = ris && count(Set.of("AU")) > 0 && count(Set.of("A1")) > 0;
      done.forEach(piece -> addColumn(record, piece, both));
      if (hasEndTag()) {
        // The table of names knows these records by their first tag.
        record.column(ris ? "TY" : "PT");
      }
      refuseTwoTitles(record);
      records.accept(record);
    }
    done.clear();
    afterEnd = -1;
  }

  private void addColumn(RawRecord record, TaggedLines piece, boolean hasBothAuthorTags) {
    if (NO_COLUMNS.contains(piece.tag())) {
      return;
    }
    List<String> values =
        LISTS.getOrDefault(format, Set.of()).contains(piece.tag())
            ? piece.values()
            : List.of(String.join(" ", piece.values()));
    // AU and A1 are one tag, though some programs write each name under both.
    if (hasBothAuthorTags && piece.tag().matches("AU|A1")) {
      List<String> names = record.column("AU");
      values.stream().filter(name -> !names.contains(name)).forEach(names::add);
    } else {
      record.column(piece.tag()).addAll(values);
    }
  }

  /** Two records that ran together would be read as one, with the people of both. */
  private void refuseTwoTitles(RawRecord done) {
    Set<String> years = format == FileFormat.NBIB ? Set.of("DP") : YEARS;
    if (TITLES.stream().anyMatch(title -> done.values(title).size() > 1)
        && years.stream().anyMatch(year -> done.values(year).size() > 1)) {
      throw RawRecord.fault(
          done.line(), "this record has two titles and two years: did two records run together?");
    }
  }

  private long count(Set<String> tags) {
    return open.stream().filter(piece -> tags.contains(piece.tag())).count();
  }
}
