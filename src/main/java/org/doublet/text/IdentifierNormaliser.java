package org.doublet.text;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Normal forms of DOIs and ISBNs. */
public final class IdentifierNormaliser {
  private static final Pattern ISBN =
      Pattern.compile("(?<!\\d)(?:97[89][- ]?)?(?:\\d[- ]?){9}[\\dXx](?!\\d)");

  private IdentifierNormaliser() {}

  /** The bare, lower-case DOI in a value or link; empty if there is none. */
  public static String doi(String value) {
    String text = percentDecoded(value).toLowerCase(Locale.ROOT).replace("\\", "");
    int start = text.indexOf("10.");
    int slash = start < 0 ? -1 : text.indexOf('/', start);
    if (slash < start + "10.1000".length()) {
      return "";
    }
    int end = slash;
    while (end < text.length() && isDoiCharacter(text.charAt(end))) {
      end++;
    }
    while (".,;}\"".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end > slash + 1 ? text.substring(start, end) : "";
  }

  /** The ISBNs in a value, each as the twelve digits of its ISBN-13 before the check digit. */
  public static List<String> isbns(String value) {
    List<String> isbns = new ArrayList<>();
    Matcher found = ISBN.matcher(TextCleaner.fold(value));
    while (found.find()) {
      String digits = found.group().replace(" ", "");
      String stem = digits.substring(0, digits.length() - 1);
      if (stem.chars().distinct().count() > 1) {
        isbns.add(digits.length() == 10 ? "978" + stem : stem);
      }
    }
    return isbns;
  }

  private static boolean isDoiCharacter(char c) {
    return c > ' ' && c != '?' && !Character.isSurrogate(c) && !Character.isSpaceChar(c);
  }

  private static String percentDecoded(String value) {
    if (value.indexOf('%') < 0) {
      return value;
    }
    try {
      return URLDecoder.decode(value.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notAnEscape) {
      return value;
    }
  }
}
