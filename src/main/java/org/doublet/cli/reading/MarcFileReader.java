package org.doublet.cli.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads ISO 2709. The terminators outrank the stated lengths, which editors leave wrong. */
final class MarcFileReader {
  private static final int RECORD_END = 0x1D;
  private static final char FIELD_END = '\036';
  private static final int LEADER = 24;
  private static final int ENTRY = 12;
  private static final String BETWEEN_RECORDS = " \t\r\n\0\032\357\273\277";

  private MarcFileReader() {}

  static void read(InputBytes input, FileSummary summary, Consumer<RawRecord> records)
      throws IOException {
    MarcDecoder decoder = new MarcDecoder(input.namedEncoding(), summary);
    forEach(input, (bytes, number) -> decoder.survey(bytes.substring(LEADER)));
    forEach(
        input,
        (bytes, number) -> {
          List<RecordPart> parts = decoder.decode(parts(bytes, number), "record " + number);
          records.accept(MarcParts.record(0, parts, summary));
        });
  }

  /** Visits each record with a character for each byte, and its number. */
  private static void forEach(InputBytes input, ObjIntConsumer<String> visitor) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 16];
    int number = 1;
    try (InputStream in = input.bytes()) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        int from = 0;
        for (int i = 0; i < count; i++) {
          if (chunk[i] == RECORD_END) {
            bytes.write(chunk, from, i - from);
            from = i + 1;
            String record = unpadded(bytes);
            if (record.length() > LEADER) {
              visitor.accept(record, number++);
            } else if (!record.isEmpty()) {
              throw invalid(number);
            }
            bytes.reset();
          }
        }
        bytes.write(chunk, from, count - from);
      }
    }
    if (!unpadded(bytes).isEmpty()) {
      throw new IllegalArgumentException("Record " + number + " has no end: is the file cut off?");
    }
  }

  private static String unpadded(ByteArrayOutputStream bytes) {
    return StringUtils.stripStart(bytes.toString(ISO_8859_1), BETWEEN_RECORDS);
  }

  private static List<RecordPart> parts(String bytes, int number) {
    int base = bytes.indexOf(FIELD_END, LEADER) + 1;
    int count = (base - 1 - LEADER) / ENTRY;
    if (count < 1 || LEADER + count * ENTRY + 1 != base) {
      throw invalid(number);
    }
    List<String> stated = new ArrayList<>();
    for (int at = LEADER; at < base - 1; at += ENTRY) {
      int start = base + NumberUtils.toInt(bytes.substring(at + 7, at + ENTRY), -base);
      int end = start + NumberUtils.toInt(bytes.substring(at + 3, at + 7)) - 1;
      if (start >= base
          && bytes.charAt(Math.min(start, bytes.length()) - 1) == FIELD_END
          && bytes.indexOf(FIELD_END, start) == end) {
        stated.add(bytes.substring(start, end));
      }
    }
    List<String> values =
        stated.size() == count
            ? stated
            : List.of(StringUtils.split(bytes.substring(base), FIELD_END));
    if (values.size() != count) {
      throw invalid(number);
    }
    List<RecordPart> parts = new ArrayList<>(List.of(MarcParts.leader(bytes)));
    for (int i = 0; i < count; i++) {
      int at = LEADER + i * ENTRY;
      parts.add(MarcParts.field(bytes.substring(at, at + 3), values.get(i)));
    }
    return parts;
  }

  private static IllegalArgumentException invalid(int number) {
    return new IllegalArgumentException(
        "Record " + number + " is not valid MARC: its directory does not fit its fields");
  }
}
