package org.doublet.tools.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the formats with a tag at the start of a line: RIS, nbib and Web of Science. */
final class TaggedRecordReader {
  private static final Pattern RIS_LINE =
      Pattern.compile("(?s)\\h*([A-Z][A-Z0-9]|[A-Z]{3,5}(?=\\h\\h))\\h{1,3}[-–](?:\\h(.*))?");
  private static final Pattern NBIB_LINE =
      Pattern.compile("(?s)\\h{0,4}([A-Z]{2,4})\\h{0,2}-(?:\\h(.*))?");
  private static final Pattern WOS_LINE = Pattern.compile("(?s)\\h?([A-Z][A-Z0-9])(?:\\h(.*))?");

  /** The tags whose further lines are further values, not more of one. */
  private static final Set<String> RIS_LISTS =
      Set.of("AU", "A1", "A2", "A3", "ED", "KW", "SN", "UR", "AD", "N1", "DB", "DO", "AN", "LA");

  private static final Set<String> WOS_LISTS =
      Set.of("AU", "AF", "BA", "BF", "BE", "CA", "GP", "C1", "CR");

  private final FileFormat format;
  private final Consumer<RawRecord> records;
  private @Nullable RawRecord record;
  private String tag = "";
  private long line;

  private TaggedRecordReader(FileFormat format, Consumer<RawRecord> records) {
    this.format = format;
    this.records = records;
  }

  static void read(InputBytes input, FileFormat format, Consumer<RawRecord> records)
      throws IOException {
    TaggedRecordReader reader = new TaggedRecordReader(format, records);
    try (BufferedReader text = input.text()) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        reader.readLine(line);
      }
    }
    if (reader.record != null && format != FileFormat.NBIB) {
      throw RawRecord.fault(
          reader.record.line(), "this record has no ER line: is the file cut off?");
    }
    reader.finish();
  }

  private void readLine(String text) {
    line++;
    if (text.isBlank()) {
      tag = format == FileFormat.NBIB ? "" : tag;
      return;
    }
    Pattern pattern =
        switch (format) {
          case RIS -> RIS_LINE;
          case NBIB -> NBIB_LINE;
          default -> WOS_LINE;
        };
    Matcher tagged = pattern.matcher(text);
    if (tag.isEmpty()) {
      format.refuseOthers(text, line);
    }
    if (tagged.matches()) {
      readTag(tagged.group(1), tagged.group(2) == null ? "" : tagged.group(2).strip());
    } else if (record != null && !tag.isEmpty()) {
      continueValue(record.column(tag), text);
    } else if (record != null && text.startsWith("  ") && !record.columns().isEmpty()) {
      // An empty line inside an nbib value.
      tag = List.copyOf(record.columns().keySet()).get(record.columns().size() - 1);
      continueValue(record.column(tag), text);
    }
  }

  private void readTag(String name, String value) {
    if (format != FileFormat.NBIB && name.equals("ER")) {
      finish();
      // Files joined without a line break between them.
      if (value.startsWith("TY")) {
        line--;
        readLine(value);
      }
      return;
    }
    if (record != null && beginsAnother(record, name)) {
      finish();
    }
    if (record == null) {
      if (format == FileFormat.WOS && Set.of("FN", "VR", "EF").contains(name)) {
        return;
      }
      record = new RawRecord(line, format.name().toLowerCase(Locale.ROOT));
    }
    tag = name;
    record.add(name, value);
  }

  private boolean beginsAnother(RawRecord open, String name) {
    return switch (format) {
      case RIS -> name.equals("TY") && open.has("TY");
      case NBIB -> name.equals("PMID") || (name.equals("OWN") && open.has("OWN"));
      default -> name.equals("PT") && open.has("PT");
    };
  }

  private void continueValue(List<String> values, String text) {
    if (format == FileFormat.NBIB && !Character.isWhitespace(text.charAt(0))) {
      format.refuseOthers(text, line);
    }
    if ((format == FileFormat.RIS && RIS_LISTS.contains(tag))
        || (format == FileFormat.WOS && WOS_LISTS.contains(tag))) {
      values.add(text.strip());
    } else {
      values.set(values.size() - 1, values.get(values.size() - 1) + " " + text.strip());
    }
  }

  private void finish() {
    if (record != null) {
      // The table of names knows these records by their first tag.
      if (format != FileFormat.NBIB) {
        record.column(format == FileFormat.RIS ? "TY" : "PT");
      }
      refuseTwoTitles(record);
      records.accept(record);
    }
    record = null;
    tag = "";
  }

  /** Two records that ran together would be read as one, with the people of both. */
  private void refuseTwoTitles(RawRecord done) {
    List<String> marks = format == FileFormat.RIS ? List.of("PY", "Y1") : List.of("PY", "DP");
    if (List.of("TI", "T1").stream().anyMatch(title -> count(done, title) > 1)
        && marks.stream().anyMatch(year -> count(done, year) > 1)) {
      throw RawRecord.fault(
          done.line(), "this record has two titles and two years: did two records run together?");
    }
  }

  private static int count(RawRecord done, String name) {
    return done.columns().getOrDefault(name, List.of()).size();
  }
}
