package org.doublet.tools.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.doublet.crowd.file.CsvSheet;
import org.doublet.crowd.file.TextDecoder;
import org.jspecify.annotations.Nullable;

/** Reads a JSON, JSON Lines or CSV file into rows, each the values by column. */
final class RecordFile {
  private static final char UNDECODED = '\uFFFD';

  private RecordFile() {}

  /** Throws {@link IllegalArgumentException}, with the file and the cause, if it is unusable. */
  static Upload read(Path file, @Nullable Charset encoding) {
    try {
      String text = decode(Files.readAllBytes(file), encoding);
      if (text.isBlank()) {
        throw new IllegalArgumentException("The file is empty");
      }
      return Upload.of(isJson(file, text) ? JsonRows.read(text) : csvRows(text));
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("There is no file " + file.toAbsolutePath(), e);
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException("Cannot read " + file + ". " + e.getMessage(), e);
    }
  }

  private static String decode(byte[] bytes, @Nullable Charset encoding) {
    String text = TextDecoder.text(bytes, encoding);
    int bad = text.indexOf(UNDECODED);
    // The mark may also be an earlier program's damage, faithfully saved.
    boolean isUtf8 = bad >= 0 && Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    if (bad >= 0 && !isUtf8) {
      throw new IllegalArgumentException(
          "Line "
              + text.substring(0, bad + 1).lines().count()
              + " is in another encoding: save the file as UTF-8, or name its code page, such as"
              + " --encoding windows-1252");
    }
    // Solr's analyser would not match a decomposed accent with the one that a searcher types.
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static boolean isJson(Path file, String text) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.matches(".*json.?")
        || (!name.matches(".*\\.[ct]sv") && "[{".indexOf(text.stripLeading().charAt(0)) >= 0);
  }

  private static List<Map<String, List<String>>> csvRows(String saved) {
    String text = saved.replace(UNDECODED, '?');
    // A heading that just says "Title" must not pass for the header while a fuller one follows.
    CsvSheet sheet =
        CsvSheet.find(text, names -> hasTitle(names) && Columns.known(names).size() > 1)
            .or(() -> CsvSheet.find(text, RecordFile::hasTitle))
            .orElseThrow(
                () -> new IllegalArgumentException("No header row has a column named title"));
    List<Map<String, List<String>>> rows = new ArrayList<>();
    sheet.forEachRow(
        cells -> {
          Map<String, List<String>> row = new LinkedHashMap<>();
          sheet.columns().stream()
              .filter(column -> !column.isEmpty())
              .forEach(column -> row.put(column, List.of(cells.word(column))));
          rows.add(row);
        });
    return rows;
  }

  private static boolean hasTitle(List<String> columns) {
    return Columns.known(columns).containsValue("title");
  }
}
