package org.doublet.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads years, and the numbers in volumes, issues and editions. */
public final class NumberParser {
  private static final int MOST_DIGITS = 9;
  private static final int MOST_NUMBERS = 6;
  private static final List<String> ROMAN =
      TextCleaner.words("i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx");
  private static final List<String> MONTHS =
      TextCleaner.words("jan feb mar apr may jun jul aug sep oct nov dec");
  private static final Map<String, String> CALENDAR = WordLists.keyed("month");
  private static final Map<String, Integer> SPELLED = spelled();

  private NumberParser() {}

  /** The year in a value such as "c1996", "(1992b)," or an ISO date; 0 if there is none. */
  public static int year(String value) {
    String text = TextCleaner.fold(value);
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i < text.length() && TextCleaner.isDigit(text.charAt(i))) {
        continue;
      }
      if (i - start == 4 || i - start == 6 || i - start == 8) {
        int year = Integer.parseInt(text, start, start + 4, 10);
        if (year >= 1000 && year < 2200) {
          return year;
        }
      }
      start = i + 1;
    }
    return 0;
  }

  /** The distinct numbers of a value, space-separated: "5 1" for "vol. V (1)". */
  public static String numbering(String value) {
    String folded = TextCleaner.foldContent(withoutDecimalZero(value));
    List<String> numbers = new ArrayList<>();
    for (String word : TextCleaner.words(folded)) {
      int number = valueOf(word);
      number = number >= 0 ? number : firstNumber(word);
      String digits = Integer.toString(number);
      // Publishers give volume and issue 0 to what is ahead of print.
      if (number > 0 && numbers.size() < MOST_NUMBERS && !numbers.contains(digits)) {
        numbers.add(digits);
      }
    }
    // "v. 12" abbreviates "volume".
    if (numbers.size() > 1 && folded.startsWith("v ") && TextCleaner.isDigit(folded.charAt(2))) {
      numbers.remove(0);
    }
    return numbers.size() == 1 ? numbers.get(0) : String.join(" ", numbers);
  }

  /** The value of a folded word that is a number in digits, Roman numerals or letters; else -1. */
  public static int valueOf(String word) {
    if (!word.isEmpty() && TextCleaner.isDigit(word.charAt(0))) {
      return firstNumber(word);
    }
    return SPELLED.getOrDefault(word, -1);
  }

  /** The first run of digits in the text, or -1. Of a very long run, its last nine digits. */
  public static int firstNumber(String text) {
    int start = 0;
    while (start < text.length() && !TextCleaner.isDigit(text.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < text.length() && TextCleaner.isDigit(text.charAt(end))) {
      end++;
    }
    return end == start ? -1 : Integer.parseInt(text, Math.max(start, end - MOST_DIGITS), end, 10);
  }

  /** 1 to 12 for the name of a month in any language, 13 to 16 for that of a season; else 0. */
  public static int monthOrSeason(String word) {
    return Integer.parseInt(CALENDAR.getOrDefault(word, "0"));
  }

  /** 1 to 12 for a three-letter English month; else 0. */
  static int month(String word) {
    return MONTHS.indexOf(word) + 1;
  }

  static int roman(String word) {
    return ROMAN.indexOf(word) + 1;
  }

  /** Data frames export 12 as "12.0". */
  static String withoutDecimalZero(String value) {
    return value.endsWith(".0") ? value.substring(0, value.length() - 2) : value;
  }

  private static Map<String, Integer> spelled() {
    Map<String, Integer> values = new HashMap<>();
    ROMAN.forEach(numeral -> values.put(numeral, roman(numeral)));
    WordLists.keyed("number").forEach((word, value) -> values.put(word, Integer.valueOf(value)));
    return values;
  }
}
