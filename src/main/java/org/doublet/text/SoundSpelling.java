package org.doublet.text;

import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Coarse spellings of folded text, on which a script and its various romanisations agree: "Юность",
 * "Iunost" and "Yunost". Separators and numbers stay as they are.
 */
public final class SoundSpelling {
  /** For a to z, the letter that stands for it and for those that schemes use in its place. */
  private static final String CLASSES = "avkdefkkiiklmnopkrstuvvkis";

  private static final Set<String> WESTERN = WordLists.of("western");

  private SoundSpelling() {}

  /** Whether folded Latin text lacks the commonest words of the languages written in Latin. */
  public static boolean mayBeRomanised(String folded) {
    int start = 0;
    while (start < folded.length()) {
      int space = folded.indexOf(' ', start);
      int end = space < 0 ? folded.length() : space;
      if (end - start <= 4 && WESTERN.contains(folded.substring(start, end))) {
        return false;
      }
      start = end + 1;
    }
    return true;
  }

  /** The spelling with vowels, or, for scripts that write none, without. */
  public static String of(String folded, boolean vowels) {
    String latin = ScriptTables.romanise(vowels ? folded : folded.replace("ة", ""));
    StringBuilder out = new StringBuilder(latin.length());
    int start = 0;
    for (int i = 0; i <= latin.length(); i++) {
      char c = i < latin.length() ? latin.charAt(i) : ' ';
      if (c == ' ' || c == ',' || c == ';') {
        String word = spell(latin.substring(start, i), vowels);
        int last = out.length() - 1;
        if (!word.isEmpty()) {
          out.append(word).append(c);
        } else if (c != ' ' && last >= 0 && out.charAt(last) != ';') {
          out.setCharAt(last, c == ',' && out.charAt(last) != ' ' ? out.charAt(last) : c);
        }
        start = i + 1;
      }
    }
    return out.substring(0, Math.max(0, out.length() - 1));
  }

  private static String spell(String word, boolean vowels) {
    if (word.isEmpty() || NumberParser.roman(word) > 0 || TextCleaner.isDigit(word.charAt(0))) {
      return word;
    }
    String letters = vowels ? word : consonants(word);
    StringBuilder out = new StringBuilder(letters.length());
    for (int i = 0; i < letters.length(); i++) {
      char c = letters.charAt(i);
      char next = i + 1 < letters.length() ? letters.charAt(i + 1) : ' ';
      if (!isSilent(i == 0 ? ' ' : letters.charAt(i - 1), c, next)) {
        char sound =
            c == 'p' && next == 'h' ? 'f' : c >= 'a' && c <= 'z' ? CLASSES.charAt(c - 'a') : c;
        sound = vowels && c == 't' && (next == 's' || next == 'z' || next == 'c') ? 'k' : sound;
        if (out.length() == 0 || out.charAt(out.length() - 1) != sound) {
          out.append(sound);
        }
        i += sound == 'k' && c == 't' ? 1 : 0;
      }
    }
    return out.toString();
  }

  /** The h of a digraph, a glide before a vowel, and the o of "ou". */
  private static boolean isSilent(char before, char c, char next) {
    return (c == 'h' && "cdgkpstz".indexOf(before) >= 0)
        || ("ijy".indexOf(c) >= 0 && "aeou".indexOf(next) >= 0)
        || (c == 'o' && next == 'u');
  }

  /** Without the article, the letters that may stand for vowels, and a final h. */
  private static String consonants(String word) {
    StringBuilder out = new StringBuilder(word.length());
    int start = (word.startsWith("al") && word.length() != 3) || word.equals("el") ? 2 : 0;
    for (int i = start; i < word.length(); i++) {
      char c = word.charAt(i);
      if ("aeiouvwyj".indexOf(c) < 0) {
        out.append(c == 'p' ? 'f' : c);
      }
    }
    return StringUtils.stripEnd(out.toString(), "h");
  }
}
