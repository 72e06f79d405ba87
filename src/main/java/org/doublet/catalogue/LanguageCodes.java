package org.doublet.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;

/** Reads languages by ISO 639 code, MARC code or name, into three-letter ISO codes. */
public final class LanguageCodes {
  private static final int CODE = 3;
  private static final Map<String, String> CODES = codes();

  private LanguageCodes() {}

  /** The languages in a value. "Undetermined", "multiple" and anything unknown are none. */
  public static List<String> of(String value) {
    String whole = CODES.get(value);
    if (whole != null) {
      return List.of(whole);
    }
    // What follows the hyphen of "pt-BR" is a country, and a bracket holds an era or a remark.
    String typed = value.replaceAll("(?<=\\b[a-zA-Z]{2})[-_]\\w+|\\(.*?\\)", "");
    List<String> words = TextCleaner.words(TextCleaner.foldContent(typed));
    boolean named = words.stream().anyMatch(word -> word.length() > CODE);
    List<String> codes = new ArrayList<>();
    for (String word : words) {
      // Beside a name, a short word is "in" or "or" rather than a code.
      if (CODES.containsKey(word) && (!named || word.length() > CODE)) {
        codes.add(CODES.get(word));
      } else if (word.length() > CODE && word.length() % CODE == 0) {
        codes.addAll(runTogether(word));
      }
    }
    return codes;
  }

  /** Older MARC records write "engfre". */
  private static List<String> runTogether(String word) {
    List<String> codes = new ArrayList<>();
    for (int at = 0; at < word.length(); at += CODE) {
      String code = CODES.get(word.substring(at, at + CODE));
      if (code == null) {
        return List.of();
      }
      codes.add(code);
    }
    return codes;
  }

  private static Map<String, String> codes() {
    Map<String, String> codes = new HashMap<>();
    List<Locale> namedIn =
        List.of(Locale.ENGLISH, Locale.GERMAN, Locale.FRENCH, Locale.forLanguageTag("es"));
    for (String tag : Locale.getISOLanguages()) {
      Locale language = Locale.forLanguageTag(tag);
      String code = language.getISO3Language();
      namedIn.forEach(
          in -> codes.putIfAbsent(TextCleaner.fold(language.getDisplayLanguage(in)), code));
      codes.put(tag, code);
      codes.put(code, code);
    }
    codes.putAll(WordLists.keyed("language"));
    return Map.copyOf(codes);
  }
}
