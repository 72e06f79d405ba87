package org.doublet.author;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doublet.profile.FoldedPerson;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.score.feature.NameFit;
import org.doublet.text.NameParser;
import org.doublet.text.PersonName;
import org.doublet.text.TextCleaner;
import org.doublet.text.Typos;

/**
 * A name reduced to what sources agree on. Its {@link #key} is stored in indexes and in rulings, so
 * it must never change.
 *
 * @param family the last word of the family name, or all of a name that has no given part
 * @param given folded given names and initials
 */
public record AuthorName(String family, List<String> given) {
  private static final char SEPARATOR = '_';
  private static final int LONGEST_PART = 24;
  private static final int MOST_NAMES = 10_000;
  private static final int STEM = 3;

  /** A prepared record keeps this much of a given or family name. */
  private static final int PREPARED_LENGTH = 40;

  /** The name of a parsed person; empty when it holds no letter or digit. */
  public static Optional<AuthorName> of(PersonName name) {
    String family = TextCleaner.fold(TextCleaner.truncate(name.family(), PREPARED_LENGTH));
    String given = TextCleaner.fold(TextCleaner.truncate(name.given(), PREPARED_LENGTH));
    return family.isEmpty() ? Optional.empty() : Optional.of(of(given, family));
  }

  private static AuthorName of(String given, String family) {
    if (given.isEmpty() || Character.isIdeographic(family.codePointAt(0))) {
      return new AuthorName(familyForm((family + given).replace(" ", "")), List.of());
    }
    return new AuthorName(
        familyForm(family.substring(family.lastIndexOf(' ') + 1)),
        TextCleaner.words(TextCleaner.truncate(given, LONGEST_PART)));
  }

  /** The names to index a record under. The prepared ones serve unless that list may be cut. */
  public static List<AuthorName> on(Profile profile, SourceRecord source, PreparedRecord record) {
    // Lookups read the mapped fields as they stand, and nothing from MARC.
    boolean mapped =
        !profile.values(source, Role.AUTHORS).isEmpty()
            || profile.values(source, Role.MARC).isEmpty();
    List<FoldedPerson> prepared = record.asTyped().creators();
    List<AuthorName> names = new ArrayList<>(prepared.size());
    if (mapped && prepared.size() < FoldedPerson.MOST_KEPT) {
      prepared.forEach(person -> names.add(of(person.given(), person.family())));
    } else {
      creators(profile, source).forEach(name -> of(name).ifPresent(names::add));
    }
    return names;
  }

  /** A record's authors, or else its editors. */
  static List<PersonName> creators(Profile profile, SourceRecord source) {
    List<PersonName> authors = NameParser.parse(profile.values(source, Role.AUTHORS), MOST_NAMES);
    return authors.isEmpty()
        ? NameParser.parse(profile.values(source, Role.EDITORS), MOST_NAMES)
        : authors;
  }

  /** Reads a {@link #key}. */
  public static AuthorName fromKey(String key) {
    List<String> words = TextCleaner.split(key, SEPARATOR);
    if (words.isEmpty()) {
      throw new IllegalArgumentException("'" + key + "' is not the key of a name");
    }
    return new AuthorName(words.get(0), words.subList(1, words.size()));
  }

  /** A folded family name as keys hold it, in which Mueller and Müller are both "muller". */
  public static String familyForm(String folded) {
    String word = TextCleaner.truncate(folded, LONGEST_PART);
    for (int e = word.indexOf('e', 1);
        e > 0 && e < word.length() - 1;
        e = word.indexOf('e', e + 1)) {
      if ("aou".indexOf(word.charAt(e - 1)) >= 0) {
        word = word.substring(0, e) + word.substring(e + 1);
      }
    }
    return word;
  }

  /** The name as one term, such as {@code goldberg_david_e}. */
  public String key() {
    StringBuilder key = new StringBuilder(family);
    for (String word : given) {
      key.append(SEPARATOR).append(word);
    }
    return key.toString();
  }

  /** The family name with the first initial, which all usual spellings of a name share. */
  public AuthorName block() {
    return shortened(1);
  }

  /** The family name with the start of the first given name: one part of a crowded block. */
  public AuthorName stem() {
    return shortened(STEM);
  }

  /** Whether the first given name is too short to be the start of longer ones in its stem. */
  public boolean isBrief() {
    return first().codePointCount(0, first().length()) < STEM;
  }

  /** The name as it reads when a source took the given name for the family name. */
  public AuthorName swapped() {
    return given.isEmpty()
        ? this
        : new AuthorName(familyForm(String.join("", given)), List.of(family));
  }

  /** How well this name and another fit one person. */
  public NameFit fit(AuthorName other) {
    NameFit fit = NameFit.of(person(), other.person());
    // Keys shorten only family names, so the other order must be shortened likewise.
    return fit == NameFit.DIFFERENT && (swapped().equals(other) || other.swapped().equals(this))
        ? NameFit.NEAR
        : fit;
  }

  private FoldedPerson person() {
    return new FoldedPerson(String.join(" ", given), family);
  }

  /** From 0 to 1, by the cheapest pairing of the names' words under Levenshtein distance. */
  double similarity(AuthorName other) {
    if (equals(other)) {
      return 1;
    }
    List<String> left = TextCleaner.split(key(), SEPARATOR);
    List<String> right = TextCleaner.split(other.key(), SEPARATOR);
    int words = Math.max(left.size(), right.size());
    double sum = 0;
    while (!left.isEmpty() && !right.isEmpty()) {
      sum += takeClosestPair(left, right);
    }
    return sum / words;
  }

  private static double takeClosestPair(List<String> left, List<String> right) {
    double best = -1;
    String bestLeft = "";
    String bestRight = "";
    for (String x : left) {
      for (String y : right) {
        double alike = Typos.similarity(x, y);
        if (alike > best) {
          best = alike;
          bestLeft = x;
          bestRight = y;
        }
      }
    }
    left.remove(bestLeft);
    right.remove(bestRight);
    return best;
  }

  /** The first given name or initial; empty if there is none. */
  String first() {
    return given.isEmpty() ? "" : given.get(0);
  }

  /** Whether the first given name is spelled out. */
  boolean isFull() {
    return first().length() > 1;
  }

  private AuthorName shortened(int letters) {
    String first = first();
    int kept = Math.min(letters, first.codePointCount(0, first.length()));
    return kept == 0
        ? this
        : new AuthorName(family, List.of(first.substring(0, first.offsetByCodePoints(0, kept))));
  }
}
