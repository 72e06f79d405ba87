package org.doublet.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Cleaning and folding of free text. */
public final class TextCleaner {
  private static final int LONGEST_PLACEHOLDER = 40;
  private static final Set<String> PLACEHOLDERS = WordLists.of("placeholder");

  private TextCleaner() {}

  /** The value as a reader should see it: no markup, LaTeX, mis-decoded UTF-8 or odd spacing. */
  public static String clean(String value) {
    if (isPlain(value)) {
      return value.trim();
    }
    String text = LatexDecoder.strip(MarkupStripper.strip(MojibakeRepair.repair(value)));
    return singleSpaced(Normalizer.normalize(text, Normalizer.Form.NFKC));
  }

  /** The cleaned value as lower-case, accent-free words with one space between them. */
  public static String fold(String value) {
    return WordFolding.fold(clean(value));
  }

  /** Whether the value says only that there is no value, such as "N/A", "?" or "Anonymous". */
  public static boolean isPlaceholder(String value) {
    return value.length() <= LONGEST_PLACEHOLDER
        ? unlessPlaceholder(fold(value)).isEmpty()
        : value.isBlank();
  }

  /** As {@link #fold}, but empty for a placeholder. */
  public static String foldContent(String value) {
    return unlessPlaceholder(fold(value));
  }

  /** The value trimmed and in lower case, with its punctuation; empty for a placeholder. */
  public static String lowerCase(String value) {
    return isPlaceholder(value) ? "" : clean(value).toLowerCase(Locale.ROOT);
  }

  /** The words of folded text. */
  public static List<String> words(String folded) {
    return split(folded, ' ');
  }

  /** The non-empty stretches of text between separators. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int found = text.indexOf(separator, start);
      int end = found < 0 ? text.length() : found;
      if (end > start) {
        parts.add(text.substring(start, end));
      }
      start = end + 1;
    }
    return parts;
  }

  /** At most the first {@code limit} characters, never cut inside a surrogate pair. */
  public static String truncate(String value, int limit) {
    if (value.length() <= limit) {
      return value;
    }
    return value.substring(
        0, Character.isHighSurrogate(value.charAt(limit - 1)) ? limit - 1 : limit);
  }

  static String unlessPlaceholder(String folded) {
    return folded.length() <= LONGEST_PLACEHOLDER && PLACEHOLDERS.contains(folded) ? "" : folded;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isPlain(String value) {
    char previous = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c >= 'a' ? c > 'z' : needsCleaning(c, previous)) {
        return false;
      }
      previous = c;
    }
    return true;
  }

  private static boolean needsCleaning(char c, char previous) {
    return c < ' ' || c == '&' || c == '<' || c == '\\' || (c == ' ' && previous == ' ');
  }

  private static String singleSpaced(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c) || Character.isISOControl(c)) {
        if (out.length() > 0 && out.charAt(out.length() - 1) != ' ') {
          out.append(' ');
        }
      } else if (c != '\u00ad' && c != '\u200b' && c != '\ufeff') {
        out.append(c);
      }
    }
    return out.toString().trim();
  }
}
