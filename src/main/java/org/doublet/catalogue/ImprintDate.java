package org.doublet.catalogue;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;

/**
 * A date of publication as catalogues give it. A number that is not known is 0.
 *
 * @param otherYear a year of copyright or printing beside it
 */
public record ImprintDate(int year, int otherYear, int month) {
  /** No date given. */
  public static final ImprintDate NONE = new ImprintDate(0, 0, 0);

  /** By an era's name, the year before its first. */
  private static final Map<String, String> ERAS = WordLists.keyed("era");

  private static final Pattern ISO_DATE =
      Pattern.compile("\\d{4}[-/](\\d\\d?)(?:[-/](\\d\\d?))?(?!\\d)");
  private static final int FIRST_PRINTED = 1450;
  private static final int LAST_YEAR = 2200;
  private static final int LONGEST_ERA = 120;

  /**
   * Reads values such as "1318 [i.e. 1818]", "1921 [c1920]", "MDCCLXVIII", "昭和63" and "2006.10".
   */
  public static ImprintDate read(String value) {
    if (value.length() == 4) {
      int year = NumberParser.year(value);
      if (year > 0) {
        return new ImprintDate(year, 0, 0);
      }
    }
    String text = TextCleaner.fold(value);
    int corrected = text.indexOf("i e ");
    int year = NumberParser.year(corrected < 0 ? text : text.substring(corrected));
    year = year == 0 ? NumberParser.year(text) : year;
    if (year == 0) {
      return new ImprintDate(Math.max(eraYear(text), romanYear(text)), 0, 0);
    }
    String after = text.substring(text.indexOf(Integer.toString(year)) + 4);
    // The end of "1901-1905" is the date of the last volume, not another date of the first.
    int other = value.contains("-") ? 0 : NumberParser.year(after);
    if (year < FIRST_PRINTED && other >= FIRST_PRINTED) {
      return new ImprintDate(other, 0, 0); // A Hijri year, with the Western one after it.
    }
    return new ImprintDate(year, other, other == 0 ? month(after, value) : 0);
  }

  /**
   * The year, 100 plus the month, and any day of a date such as "1912-04-06" or "6 April 1912";
   * empty without a month. The first of January stands for a bare year in many systems.
   */
  public static List<Integer> wholeDate(String value) {
    Matcher iso = ISO_DATE.matcher(value);
    int year = NumberParser.year(value);
    int month = 0;
    int day = 0;
    if (iso.lookingAt()) {
      day = iso.group(2) == null ? 0 : Integer.parseInt(iso.group(2));
      month = Integer.parseInt(iso.group(1));
      month =
          month > 12 || (day == 0 && year < 2000 && month > year % 100) || (day == 1 && month == 1)
              ? 0
              : month;
    } else {
      for (String word : TextCleaner.words(TextCleaner.fold(value))) {
        month = Math.max(month, NumberParser.monthOrSeason(word));
        day = NumberParser.valueOf(word) <= 31 ? Math.max(day, NumberParser.valueOf(word)) : day;
      }
    }
    if (year == 0 || month == 0) {
      return List.of();
    }
    return day == 0 ? List.of(year, 100 + month) : List.of(year, 100 + month, day);
  }

  /** "1901-05" may be a span of years, so a hyphen counts only before a day. */
  private static int month(String afterYear, String typed) {
    boolean span = StringUtils.countMatches(typed, '-') == 1;
    String digits = StringUtils.left(StringUtils.stripStart(afterYear, " 年"), 2);
    int month =
        digits.isEmpty() || !Character.isDigit(digits.charAt(0))
            ? 0
            : NumberParser.firstNumber(digits);
    return span || month > 12 ? 0 : Math.max(0, month);
  }

  private static int eraYear(String text) {
    for (Map.Entry<String, String> era : ERAS.entrySet()) {
      int at = text.indexOf(era.getKey());
      if (at >= 0) {
        String rest = text.substring(at + era.getKey().length()).strip();
        int count = rest.startsWith("元") ? 1 : Math.max(NumberParser.firstNumber(rest), 0);
        count = count == 0 ? VolumeMarks.hanNumber(StringUtils.substringBefore(rest, "年")) : count;
        return count > 0 && count < LONGEST_ERA ? Integer.parseInt(era.getValue()) + count : 0;
      }
    }
    return 0;
  }

  private static int romanYear(String text) {
    int start = text.startsWith("m") ? 0 : text.indexOf(" m") + 1;
    int year = RomanNumerals.value(text.substring(start).replace(" ", ""));
    return year >= FIRST_PRINTED && year < LAST_YEAR ? year : 0;
  }
}
