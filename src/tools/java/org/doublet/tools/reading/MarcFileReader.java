package org.doublet.tools.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.doublet.marc.MarcParser;
import org.doublet.tools.solr.Json;
import org.jspecify.annotations.Nullable;
import org.marc4j.MarcPermissiveStreamReader;
import org.marc4j.MarcStreamReader;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;

/** Reads ISO 2709, and gives a MARC record of any syntax two columns: its 001, and all of it. */
final class MarcFileReader {
  private static final int RECORD_END = 0x1D;
  private static final int CODING_AT = 9;
  private static final String BETWEEN_RECORDS = " \t\r\n\0\032\357\273\277";

  private MarcFileReader() {}

  static void read(InputBytes input, Consumer<RawRecord> records) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 16];
    int number = 1;
    try (InputStream in = input.bytes()) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        int from = 0;
        for (int i = 0; i < count; i++) {
          if (chunk[i] == RECORD_END) {
            bytes.write(chunk, from, i + 1 - from);
            from = i + 1;
            String place = "Record " + number++;
            Record record =
                parse(unpadded(bytes), input.codePage())
                    .orElseThrow(
                        () -> new IllegalArgumentException(place + " is not valid MARC 21"));
            records.accept(of(0, record));
            bytes.reset();
          }
        }
        bytes.write(chunk, from, count - from);
      }
    }
    if (unpadded(bytes).length > 0) {
      throw new IllegalArgumentException("Record " + number + " has no end: is the file cut off?");
    }
  }

  static RawRecord fromText(long line, String text) {
    return of(
        line,
        MarcParser.parse(text)
            .orElseThrow(() -> RawRecord.fault(line, "this record is not valid MARC 21")));
  }

  private static byte[] unpadded(ByteArrayOutputStream bytes) {
    return StringUtils.stripStart(bytes.toString(ISO_8859_1), BETWEEN_RECORDS).getBytes(ISO_8859_1);
  }

  /** Leaders often name the wrong encoding, so the bytes decide. */
  private static Optional<Record> parse(byte[] bytes, @Nullable Charset codePage) {
    String text = new String(bytes, UTF_8);
    if (Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return MarcParser.parse(text);
    }
    try {
      InputStream in = new ByteArrayInputStream(bytes);
      if (codePage != null && bytes[CODING_AT] == 'a') {
        return Optional.of(new MarcStreamReader(in, codePage.name()).next());
      }
      return Optional.of(new MarcPermissiveStreamReader(in, true, true).next());
    } catch (RuntimeException broken) {
      // marc4j reports damage by unchecked exceptions of many kinds.
      return Optional.empty();
    }
  }

  /** The whole record goes as MARC-in-JSON, which is Unicode and has no limit on lengths. */
  static RawRecord of(long line, Record record) {
    List<Map<String, ?>> fields = new ArrayList<>();
    for (ControlField field : record.getControlFields()) {
      fields.add(Map.of(field.getTag(), StringUtils.defaultString(field.getData())));
    }
    for (DataField field : record.getDataFields()) {
      List<Map<String, String>> subfields =
          field.getSubfields().stream()
              .map(sub -> Map.of("" + sub.getCode(), StringUtils.defaultString(sub.getData())))
              .toList();
      fields.add(
          Map.of(
              field.getTag(),
              new FieldJson("" + field.getIndicator1(), "" + field.getIndicator2(), subfields)));
    }
    record.getLeader().setCharCodingScheme('a');
    RawRecord raw = new RawRecord(line, "marc");
    raw.add("id", StringUtils.defaultString(record.getControlNumber()));
    raw.add("marc", Json.write(new RecordJson(record.getLeader().marshal(), fields)));
    return raw;
  }

  record RecordJson(String leader, List<Map<String, ?>> fields) {}

  record FieldJson(String ind1, String ind2, List<Map<String, String>> subfields) {}
}
