package org.doublet.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Tells given names, initials, particles and family names apart within one person's name. */
final class NameWords {
  private static final int MOST_JOINED_INITIALS = 3;
  private static final Set<String> PARTICLES = WordLists.of("name.particle");
  private static final Set<String> ORGANISATIONS = WordLists.of("name.organisation");

  private static final Set<String> SHORT_NAMES = WordLists.of("name.short");

  private NameWords() {}

  /** A name typed "Family, Given". */
  static PersonName inverted(List<String> family, List<String> given) {
    int end = given.size();
    while (end > 1 && PARTICLES.contains(given.get(end - 1))) {
      end--;
    }
    if (end == given.size()) {
      return name(given, family);
    }
    List<String> whole = new ArrayList<>(given.subList(end, given.size()));
    whole.addAll(family);
    return name(given.subList(0, end), whole);
  }

  /** A name typed "Given Family" or "Family GN". */
  static PersonName inOrder(List<String> words) {
    int size = words.size();
    int initials = size;
    while (initials > 1 && isInitials(words.get(initials - 1), words.get(0))) {
      initials--;
    }
    if (initials < size && !isInitial(words.get(0))) {
      return name(words.subList(initials, size), words.subList(0, initials));
    }
    if (size == 2 && Character.isIdeographic(words.get(0).codePointAt(0))) {
      return name(words.subList(1, 2), words.subList(0, 1));
    }
    int family = size - 1;
    while (family > 1 && isParticle(words.get(family - 1))) {
      family--;
    }
    return name(words.subList(0, family), words.subList(family, size));
  }

  static boolean isOrganisation(List<String> words) {
    for (int i = 0; words.size() > 1 && i < words.size(); i++) {
      if (ORGANISATIONS.contains(words.get(i).toLowerCase(Locale.ROOT))) {
        return !anyInitial(words);
      }
    }
    return false;
  }

  /** One word, perhaps after particles: it cannot be a whole name in a list. */
  static boolean isBareFamily(List<String> words) {
    for (int i = 0; i < words.size() - 1; i++) {
      if (!isParticle(words.get(i))) {
        return false;
      }
    }
    return !isInitial(words.get(words.size() - 1));
  }

  static boolean anyInitial(List<String> words) {
    for (String word : words) {
      if (isInitials(word, words.get(0))) {
        return true;
      }
    }
    return false;
  }

  static boolean allInitials(List<String> words) {
    for (String word : words) {
      if (!isInitial(word) && !isShortCapitals(word)) {
        return false;
      }
    }
    return true;
  }

  static boolean isInitial(String word) {
    boolean lone = word.length() == 1 || word.charAt(1) == '.' || word.charAt(1) == '-';
    return lone && word.length() <= 4 && !Character.isIdeographic(word.charAt(0));
  }

  private static boolean isInitials(String word, String neighbour) {
    return isInitial(word) || isJoinedInitials(word, neighbour);
  }

  /**
   * Where the whole name is in capitals, "JD" and "FHC" are initials but "LI" and "KIM" are not.
   */
  private static boolean isJoinedInitials(String word, String neighbour) {
    if (!isShortCapitals(word)) {
      return false;
    }
    boolean readable =
        word.length() == 2 ? SHORT_NAMES.contains(word) : StringUtils.containsAny(word, "AEIOUY");
    return !readable || !isCapitals(neighbour);
  }

  private static boolean isShortCapitals(String word) {
    return word.length() <= MOST_JOINED_INITIALS && isCapitals(word);
  }

  private static boolean isCapitals(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!Character.isUpperCase(word.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isParticle(String word) {
    return PARTICLES.contains(word.toLowerCase(Locale.ROOT));
  }

  private static PersonName name(List<String> given, List<String> family) {
    String familyName = join(family);
    if (given.size() == 1 && isJoinedInitials(given.get(0), familyName)) {
      return new PersonName(String.join(". ", given.get(0).split("", 0)) + ".", familyName);
    }
    return new PersonName(join(given), familyName);
  }

  private static String join(List<String> words) {
    return words.size() == 1 ? words.get(0) : String.join(" ", words);
  }
}
