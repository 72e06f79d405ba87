package org.doublet.key;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.text.NameParser;
import org.doublet.text.PersonName;
import org.doublet.text.TextCleaner;

/** The bibliographic hash key of Voss, Hotho and Jäschke (2009). */
public final class Bibkey {
  private static final int ISO_DAY = "2000-01-01".length();

  private Bibkey() {}

  /** The level 1 key; empty for a record without a title. */
  public static Optional<String> of(Profile profile, SourceRecord record) {
    return of(profile, record, profile.authors(record));
  }

  /** As {@link #of(Profile, SourceRecord)}, given the record's {@link Profile#authors}. */
  public static Optional<String> of(
      Profile profile, SourceRecord record, List<PersonName> authors) {
    return levelZero(profile, record, authors)
        .map(key -> DigestUtils.md5Hex(("1" + key).getBytes(StandardCharsets.UTF_8)));
  }

  static Optional<String> levelZero(
      Profile profile, SourceRecord record, List<PersonName> authors) {
    String typed = first(profile.values(record, Role.TITLE));
    String title = keep(typed, "");
    if (title.isEmpty()) {
      return Optional.empty();
    }
    List<PersonName> people =
        authors.isEmpty() ? NameParser.parse(profile.values(record, Role.EDITORS)) : authors;
    String year = year(first(profile.values(record, Role.YEAR)));
    return Optional.of(title + " [" + persons(people) + "] " + year);
  }

  private static String persons(List<PersonName> people) {
    List<String> persons = new ArrayList<>();
    for (PersonName person : people) {
      String name = keep(person.full(), ". ").trim();
      int lastSpace = name.lastIndexOf(' ');
      if (lastSpace > 0) {
        persons.add(Character.toString(name.codePointAt(0)) + "." + name.substring(lastSpace + 1));
      } else if (!name.isEmpty()) {
        persons.add(name);
      }
    }
    Collections.sort(persons);
    return String.join(",", persons);
  }

  /** A Solr date field gives an instant, of which only the year belongs in the key. */
  private static String year(String value) {
    boolean instant = value.length() > ISO_DAY && value.charAt(ISO_DAY) == 'T';
    return StringUtils.getDigits(keep(instant ? value.substring(0, 4) : value, ""));
  }

  private static String first(List<String> values) {
    for (String value : values) {
      if (!TextCleaner.isPlaceholder(value)) {
        return value;
      }
    }
    return "";
  }

  /** The letters, digits and given extras of a value, in lower case. */
  private static String keep(String value, String extras) {
    String text = Normalizer.normalize(value, Normalizer.Form.NFKC);
    char[] kept = new char[text.length()];
    int length = 0;
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (Character.isLetterOrDigit(c) || extras.indexOf(c) >= 0) {
        length += Character.toChars(c, kept, length);
      }
      at += Character.charCount(c);
    }
    return new String(kept, 0, length).toLowerCase(Locale.ROOT);
  }
}
