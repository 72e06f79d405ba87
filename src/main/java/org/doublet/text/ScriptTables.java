package org.doublet.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Letter tables that were extracted from ICU, which is too large to bundle. */
public final class ScriptTables {
  private static final Map<String, String> LATIN = load("latin");
  private static final char FIRST_HAN = '\u3400';
  private static final char[] HAN = hanTable();
  private static final int KATAKANA_SHIFT = 'ア' - 'あ';

  private ScriptTables() {}

  /** The text with one form for each Han character, and one syllabary for both kana. */
  public static String unifyVariants(String text) {
    char[] unified = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char form = c < 'ァ' ? c : commonForm(c);
      if (form != c) {
        unified = unified == null ? text.toCharArray() : unified;
        unified[i] = form;
      }
    }
    return unified == null ? text : new String(unified);
  }

  /**
   * Folded text with its Cyrillic, Greek, Arabic, Hebrew, Armenian and Georgian in Latin letters.
   */
  public static String romanise(String folded) {
    StringBuilder out = new StringBuilder(folded.length() + 8);
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      String digraph =
          c < 128 || i + 2 > folded.length() ? null : LATIN.get(folded.substring(i, i + 2));
      if (digraph != null) {
        out.append(digraph);
        i++;
      } else if (c < 128) {
        out.append(c);
      } else {
        out.append(LATIN.getOrDefault(String.valueOf(c), String.valueOf(c)));
      }
    }
    return out.toString();
  }

  private static char commonForm(char c) {
    if (c <= 'ヶ') {
      return (char) (c - KATAKANA_SHIFT);
    }
    int at = c - FIRST_HAN;
    return at >= 0 && at < HAN.length && HAN[at] != 0 ? HAN[at] : c;
  }

  private static char[] hanTable() {
    char[] table = new char['\ua000' - FIRST_HAN];
    Map<String, String> simplified = load("han");
    simplified.forEach((from, to) -> table[from.charAt(0) - FIRST_HAN] = to.charAt(0));
    for (String forms : WordLists.of("variants")) {
      String older = forms.substring(1);
      table[forms.charAt(0) - FIRST_HAN] = simplified.getOrDefault(older, older).charAt(0);
    }
    return table;
  }

  private static Map<String, String> load(String name) {
    String path = "scripts/" + name + ".txt";
    Map<String, String> table = new HashMap<>();
    try (InputStream in =
        Objects.requireNonNull(ScriptTables.class.getResourceAsStream(path), path)) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .flatMap(line -> TextCleaner.words(line).stream())
          .forEach(
              entry -> {
                int sign = entry.indexOf('=');
                table.put(entry.substring(0, sign), entry.substring(sign + 1));
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }
}
