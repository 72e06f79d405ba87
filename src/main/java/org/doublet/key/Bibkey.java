package org.doublet.key;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.codec.digest.DigestUtils;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.text.Names;
import org.doublet.text.PersonName;
import org.doublet.text.Text;

/** The bibliographic hash key of Voss, Hotho and Jäschke (2009). */
public final class Bibkey {
  private static final int ISO_DAY = "2000-01-01".length();

  private Bibkey() {}

  /** The level 1 key; empty for a record without a title. */
  public static Optional<String> of(Profile profile, SourceRecord record) {
    return levelZero(profile, record)
        .map(key -> DigestUtils.md5Hex(("1" + key).getBytes(StandardCharsets.UTF_8)));
  }

  static Optional<String> levelZero(Profile profile, SourceRecord record) {
    String typed = first(profile.values(record, Role.TITLE));
    String title = keep(typed, Character::isLetterOrDigit);
    if (title.isEmpty()) {
      return Optional.empty();
    }
    List<PersonName> people = Names.parse(profile.values(record, Role.AUTHORS));
    if (people.isEmpty()) {
      people = Names.parse(profile.values(record, Role.EDITORS));
    }
    String year = year(first(profile.values(record, Role.YEAR)));
    return Optional.of(title + " [" + persons(people) + "] " + year);
  }

  private static String persons(List<PersonName> people) {
    List<String> persons = new ArrayList<>();
    for (PersonName person : people) {
      String name =
          keep(person.full(), c -> Character.isLetterOrDigit(c) || c == '.' || c == ' ').trim();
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
    return keep(instant ? value.substring(0, 4) : value, Character::isDigit);
  }

  private static String first(List<String> values) {
    for (String value : values) {
      if (!Text.isPlaceholder(value)) {
        return value;
      }
    }
    return "";
  }

  private static String keep(String value, IntPredicate wanted) {
    String text = Normalizer.normalize(value, Normalizer.Form.NFKC);
    char[] kept = new char[text.length()];
    int length = 0;
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (wanted.test(c)) {
        length += Character.toChars(c, kept, length);
      }
      at += Character.charCount(c);
    }
    return new String(kept, 0, length).toLowerCase(Locale.ROOT);
  }
}
