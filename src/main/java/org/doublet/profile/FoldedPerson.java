package org.doublet.profile;

import java.util.ArrayList;
import java.util.List;
import org.doublet.text.PersonName;
import org.doublet.text.TextCleaner;

/** A person in a prepared record, as folded words. */
public record FoldedPerson(String given, String family) {
  /** Longer lists say no more about which work this is. */
  public static final int MOST_KEPT = 20;

  private static final int LONGEST_PART = 40;

  /** The last word of the family name, which sources agree on best. */
  public String surname() {
    return family.substring(family.lastIndexOf(' ') + 1);
  }

  /** The stored form of a list of names: "family,given;family,given". */
  static String normalise(List<PersonName> names) {
    return normalise(names, LONGEST_PART);
  }

  static String normalise(List<PersonName> names, int longestPart) {
    StringBuilder out = new StringBuilder();
    for (PersonName name : names.subList(0, Math.min(names.size(), MOST_KEPT))) {
      String family = TextCleaner.fold(TextCleaner.truncate(name.family(), longestPart));
      String given = TextCleaner.fold(TextCleaner.truncate(name.given(), longestPart));
      if (!family.isEmpty()) {
        // Sources differ on whether a Chinese or Japanese name has a space.
        boolean unspaced = Character.isIdeographic(family.codePointAt(0));
        out.append(out.length() == 0 ? "" : ";").append(family);
        out.append(unspaced || given.isEmpty() ? "" : ",").append(given);
      }
    }
    return out.toString();
  }

  /** The people in the normalised text of a names field. */
  public static List<FoldedPerson> read(String stored) {
    List<FoldedPerson> people = new ArrayList<>();
    for (String name : TextCleaner.split(stored, ';')) {
      int comma = name.indexOf(',');
      people.add(
          comma < 0
              ? new FoldedPerson("", name)
              : new FoldedPerson(name.substring(comma + 1), name.substring(0, comma)));
    }
    return people;
  }
}
