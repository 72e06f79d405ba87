package org.doublet.cli.writing;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.cli.reading.DocumentFields;

/** Joins two values where a format has room for only one. */
final class JoinedText {
  private static final Pattern LISTS =
      Pattern.compile("(?i)keyword|tags|label|group|subject|isbn|issn|oclc|^ids$|^(other_)?kw$");
  private static final Pattern NUMBERINGS =
      Pattern.compile("(?i)accession|call.?n|barcode|(^|_)an$|shelf|note");

  /** Counts, dates and flags, of which two in one cell would be none. */
  private static final Pattern MEASURE = Pattern.compile("(?i)[-+\\d.,:/ TZ]+|true|false");

  private JoinedText() {}

  /** Whether a column's values add up. That is so for any that does not describe or identify. */
  static boolean addsUp(String name, String field, String value) {
    if (!field.isEmpty() && !field.startsWith(DocumentFields.OTHER)) {
      return field.matches("isbn|issn|oclc|standard_number");
    }
    return !name.equals(DocumentFields.GIVEN_ID)
        && (!MEASURE.matcher(value).matches()
            || LISTS.matcher(name).find()
            || NUMBERINGS.matcher(name).find());
  }

  /** A list gains the items that it lacks, and any other text gains the whole of the other. */
  static String of(String name, String known, String more, String gap) {
    if (known.isBlank()) {
      return more;
    }
    boolean list = LISTS.matcher(name).find();
    if (!list && !gap.equals(";")) {
      return (gap + known + gap).contains(gap + more + gap) ? known : known + gap + more;
    }
    String separator = list && known.contains(";") ? "; " : gap;
    Set<String> items = new HashSet<>();
    for (String item : items(known, separator)) {
      items.add(item.strip().toLowerCase(Locale.ROOT));
    }
    StringBuilder joined = new StringBuilder(known);
    for (String item : items(more, more.contains(";") ? ";" : separator)) {
      if (!item.isBlank() && items.add(item.strip().toLowerCase(Locale.ROOT))) {
        joined.append(separator).append(item.strip());
      }
    }
    return joined.toString();
  }

  private static String[] items(String list, String separator) {
    return StringUtils.split(list, separator.charAt(0));
  }
}
