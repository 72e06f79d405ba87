package org.doublet.cli.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a date that may lack its day or month, where its order is beyond doubt. */
final class PartialDate {
  private static final List<String> MONTHS =
      List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" ", -1));
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d{4})[-/](0?[1-9]|1[0-2])(?:[-/](0?[1-9]|[12]\\d|3[01]))?(?!\\d).*");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:\\d{4} )?("
              + String.join("|", MONTHS)
              + ")[a-z]*\\.?(?: ([12]\\d|3[01]|0?[1-9]))?(?:,? \\d{4})?");

  private PartialDate() {}

  /** The year, month and day of a date in this year. Empty if the year is no number. */
  static List<Integer> parts(String year, String date, String month) {
    if (!year.matches("\\d{4}")) {
      return List.of();
    }
    List<Integer> parts = new ArrayList<>(List.of(Integer.valueOf(year)));
    String text = date.isEmpty() ? (month.matches("\\d+") ? year + "-" + month : month) : date;
    Matcher numeric = NUMERIC.matcher(text);
    Matcher named = NAMED.matcher(text.toLowerCase(Locale.ROOT));
    String day = null;
    if (numeric.matches() && numeric.group(1).equals(year)) {
      parts.add(Integer.valueOf(numeric.group(2)));
      day = numeric.group(3);
    } else if (named.matches()) {
      parts.add(MONTHS.indexOf(named.group(1)) + 1);
      day = named.group(2);
    }
    if (day != null) {
      parts.add(Integer.valueOf(day));
    }
    return parts;
  }

  /** The parts of a date that stands alone. */
  static List<Integer> parts(String date) {
    return parts(date.replaceFirst("(?s).*?(\\d{4}).*", "$1"), date, "");
  }

  static String text(List<Integer> parts, String gap) {
    return parts.stream()
        .map(part -> String.format(Locale.ROOT, "%02d", part))
        .collect(Collectors.joining(gap));
  }

  static String monthName(int month) {
    return MONTHS.get(month - 1);
  }
}
