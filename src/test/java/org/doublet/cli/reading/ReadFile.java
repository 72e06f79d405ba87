package org.doublet.cli.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that reading one file gave. */
public record ReadFile(List<Map<String, Object>> documents, FileSummary summary) {
  public static ReadFile of(Path file, @Nullable Charset encoding) {
    List<Map<String, Object>> documents = new ArrayList<>();
    FileSummary summary =
        RecordFile.read(file, file.toString(), encoding, read -> documents.add(read.document()));
    documents.removeIf(Map::isEmpty);
    return new ReadFile(documents, summary);
  }

  /** The file's name says nothing of its format. */
  static ReadFile ofBytes(Path folder, byte[] content) {
    try {
      return of(Files.write(folder.resolve("records.txt"), content), null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ReadFile ofText(Path folder, String text) {
    return ofBytes(folder, text.getBytes(UTF_8));
  }

  /** A record's compared values, with those of a list joined by " / ". */
  public Map<String, String> compared(int record) {
    Map<String, String> values = new TreeMap<>();
    documents
        .get(record)
        .forEach(
            (field, value) -> {
              if (DocumentFields.isCompared(field) && !field.equals("marc")) {
                List<?> all = value instanceof List<?> list ? list : List.of(value);
                values.put(field, String.join(" / ", all.stream().map(String::valueOf).toList()));
              }
            });
    return values;
  }

  /** Reads "field=value | field=value". */
  static Map<String, String> fields(String text) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (String field : text.strip().split("\\s*\\|\\s*")) {
      fields.put(field.substring(0, field.indexOf('=')), field.substring(field.indexOf('=') + 1));
    }
    return fields;
  }
}
