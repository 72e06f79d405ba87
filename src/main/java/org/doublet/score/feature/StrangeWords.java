package org.doublet.score.feature;

import java.util.ArrayList;
import java.util.List;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;

/**
 * The words of each title that the other record has nowhere. Copies move words between the title,
 * the series and the names, but siblings, which share a frame, each fill it with words of their
 * own.
 */
record StrangeWords(List<String> ofA, List<String> ofB) {
  private static final List<Role> WORDED =
      List.of(
          Role.PART,
          Role.SERIES,
          Role.ORGANIZATION,
          Role.AUTHORS,
          Role.EDITORS,
          Role.PUBLISHER,
          Role.VENUE,
          Role.EDITION,
          Role.VOLUME,
          Role.ISSUE);

  /** Words that start alike for this long are forms of one word. */
  private static final int SAME_START = 7;

  static StrangeWords of(TitleMatch titles, PreparedRecord a, PreparedRecord b) {
    return new StrangeWords(
        lacking(titles.unmatchedWords(true), titles.unmatchedWords(false), b),
        lacking(titles.unmatchedWords(false), titles.unmatchedWords(true), a));
  }

  /** Above 0 if words were replaced rather than added. */
  int fewest() {
    return Math.min(ofA.size(), ofB.size());
  }

  int most() {
    return Math.max(ofA.size(), ofB.size());
  }

  /** How many of the two titles have a strange number. */
  int numbered() {
    return (hasNumber(ofA) ? 1 : 0) + (hasNumber(ofB) ? 1 : 0);
  }

  /**
   * How far the two sides' words share their letters, as a bad typo does and a sibling does not.
   */
  double letters() {
    return fewest() == 0
        ? PairFeature.MISSING
        : CharacterPairs.contained(String.join("", ofA), String.join("", ofB));
  }

  private static boolean hasNumber(List<String> words) {
    return words.stream().anyMatch(word -> NumberParser.valueOf(word) >= 0);
  }

  private static List<String> lacking(
      List<String> words, List<String> rivals, PreparedRecord other) {
    if (words.isEmpty()) {
      return words;
    }
    StringBuilder rest = new StringBuilder(other.title().text());
    rest.append(' ').append(other.title().parallel()).append(' ').append(other.year());
    WORDED.forEach(role -> rest.append(' ').append(other.text(role)));
    List<String> known = List.of(rest.toString().split("[^\\p{L}\\p{N}\\p{M}]+"));
    List<String> strange = new ArrayList<>();
    for (String word : words) {
      if (!known.contains(word) && rivals.stream().noneMatch(rival -> areForms(word, rival))) {
        strange.add(word);
      }
    }
    return strange;
  }

  /** Whether one word is the other cut short, or both have one long stem. */
  private static boolean areForms(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    return a.regionMatches(0, b, 0, Math.min(SAME_START, shorter))
        && (NumberParser.valueOf(a) < 0 || NumberParser.valueOf(b) < 0);
  }
}
