package org.doublet.cli.collection;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.Map;
import java.util.TreeMap;
import org.doublet.cli.reading.DocumentFields;

/**
 * What a record is recognised by in a later run.
 *
 * @param given the id that its file gave it, or ""
 * @param file the name of that file
 * @param title a hash of its title and year
 * @param rest a hash of its other compared values; 0 if they are too few to tell it by
 * @param content a hash of all compared values
 */
record RecordMarks(String given, String file, long title, long rest, long content) {
  private static final int TELLING_VALUES = 3;

  static RecordMarks of(Map<String, Object> document, String file) {
    Map<String, Object> compared = new TreeMap<>(document);
    // A MARC record also holds what changes with each export, such as its date and holdings.
    compared.keySet().removeIf(field -> !DocumentFields.isCompared(field) || field.equals("marc"));
    long content = hash(compared.toString());
    long title = hash(compared.remove("title") + "\n" + compared.get("year"));
    compared.remove("type");
    compared.remove("language");
    boolean telling = compared.containsKey("authors") && compared.size() >= TELLING_VALUES;
    return new RecordMarks(
        (String) document.getOrDefault("id", ""),
        file,
        title,
        telling ? hash(compared.toString()) : 0,
        content);
  }

  static long hash(String text) {
    return Hashing.farmHashFingerprint64().hashString(text, UTF_8).asLong();
  }
}
