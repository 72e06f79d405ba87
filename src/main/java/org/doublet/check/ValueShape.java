package org.doublet.check;

import java.util.Locale;
import java.util.regex.Pattern;
import org.doublet.profile.Role;
import org.doublet.text.PageRange;

/** Values that show by their form alone which role they belong to. */
enum ValueShape {
  DOI(Role.DOI, "DOIs", "(?i)(?:\\S*doi\\S*\\s?)?10\\.\\d{4,9}(?:/|%2f)\\S+"),
  ISBN(Role.ISBN, "ISBNs", "(?i)(?:isbn\\W*)?(?:97[89][- ]?)?(?:\\d[- ]?){9}[\\dx](?:[ ;].*)?"),
  YEAR(Role.YEAR, "years", "\\W?(?:1[5-9]|20)\\d\\d\\W{0,2}"),
  PAGES(
      Role.PAGES,
      "page ranges",
      "(?:pp?\\.? ?)?(?!(?:19|20)\\d\\d\\D)\\d{1,5} ?[-–]+ ?\\d{1,5}\\W?");

  final Role role;
  final String plural;
  private final Pattern form;

  ValueShape(Role role, String plural, String form) {
    this.role = role;
    this.plural = plural;
    this.form = Pattern.compile(form);
  }

  boolean fits(String value) {
    return form.matcher(value).matches()
        && switch (this) {
          case ISBN -> hasIsbnCheckDigit(value);
          case PAGES -> isArticleLength(PageRange.parse(value).length());
          default -> true;
        };
  }

  /** ISSNs and control numbers are also two numbers with a dash. */
  private static boolean isArticleLength(int pages) {
    return pages > 0 && pages <= 100;
  }

  /** Other numbers of ten digits are common, and only one in eleven passes. */
  private static boolean hasIsbnCheckDigit(String value) {
    String digits = value.toUpperCase(Locale.ROOT).replaceAll("[^\\dX]", "");
    boolean long13 = digits.length() >= 13 && digits.startsWith("97");
    int sum = 0;
    for (int i = 0; i < (long13 ? 13 : 10); i++) {
      int digit = digits.charAt(i) == 'X' ? 10 : digits.charAt(i) - '0';
      sum += digit * (long13 ? 1 + i % 2 * 2 : 10 - i);
    }
    return sum % (long13 ? 10 : 11) == 0;
  }
}
