package org.doublet.score.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.Typos;
import org.doublet.text.WordLists;

/** Compares names of journals, conferences and publishers, which are often abbreviated. */
final class VenueSimilarity {
  private static final Set<String> FILLER =
      WordLists.of("venue.proceedings", "venue.scope", "venue.optional");

  private static final Set<String> MEETING = WordLists.of("venue.meeting", "venue.proceedings");
  private static final Set<String> JOURNAL = WordLists.of("venue.journal", "venue.periodical");

  private final List<String> words;
  private final boolean[] matched;

  private VenueSimilarity(String name) {
    words = new ArrayList<>();
    for (String word : TextCleaner.words(name)) {
      boolean number = word.length() > 1 && NumberParser.valueOf(word) >= 0;
      if (!WordComparisons.isFunctionWord(word) && !FILLER.contains(word) && !number) {
        words.add(word);
      }
    }
    matched = new boolean[words.size()];
  }

  /** From 0 to 1, for two normalised spellings; symmetric. */
  static double of(String a, String b) {
    if (a.equals(b)) {
      return 1;
    }
    // One name often carries extras, such as a subtitle or the place of a meeting.
    BodyMatch match = match(a, b);
    return 0.75 * match.most() + 0.25 * match.least();
  }

  /** How much of each of two names the other accounts for. */
  static BodyMatch match(String a, String b) {
    boolean ordered = a.compareTo(b) < 0;
    VenueSimilarity first = new VenueSimilarity(ordered ? a : b);
    VenueSimilarity second = new VenueSimilarity(ordered ? b : a);
    first.matchWords(second, String::equals);
    first.matchAcronyms(second);
    second.matchAcronyms(first);
    first.matchWords(second, (x, y) -> abbreviates(x, y) || abbreviates(y, x) || Typos.alike(x, y));
    return new BodyMatch(
        Math.max(first.share(), second.share()), Math.min(first.share(), second.share()));
  }

  /** 1 if both names are of meetings or both of journals, 0 if one is of each, else -1. */
  static double sameSort(String a, String b) {
    int sorts = sort(a) * sort(b);
    return sorts == 0 ? PairFeature.MISSING : PairFeature.flag(sorts > 0);
  }

  /** 1 for a meeting, -1 for a journal, 0 for a name that says neither or both. */
  private static int sort(String name) {
    List<String> words = TextCleaner.words(name);
    return (Collections.disjoint(MEETING, words) ? 0 : 1)
        - (Collections.disjoint(JOURNAL, words) ? 0 : 1);
  }

  private double share() {
    int count = 0;
    for (boolean found : matched) {
      count += found ? 1 : 0;
    }
    return count == 0 ? 0 : (double) count / matched.length;
  }

  private void matchWords(VenueSimilarity other, BiPredicate<String, String> same) {
    for (int i = 0; i < matched.length; i++) {
      for (int j = 0; !matched[i] && j < other.matched.length; j++) {
        if (!other.matched[j] && same.test(words.get(i), other.words.get(j))) {
          matched[i] = true;
          other.matched[j] = true;
        }
      }
    }
  }

  private void matchAcronyms(VenueSimilarity other) {
    StringBuilder initials = new StringBuilder();
    other.words.forEach(word -> initials.append(word.charAt(0)));
    for (int i = 0; i < matched.length; i++) {
      String word = words.get(i);
      int at = matched[i] ? -1 : initials.indexOf(word);
      if (at < 0 && !matched[i] && word.length() > 3 && word.startsWith("ic")) {
        // "International Conference" is filler, but it is in the acronym.
        word = word.substring(2);
        at = initials.indexOf(word);
      }
      if (at >= 0 && word.length() > 1) {
        matched[i] = true;
        Arrays.fill(other.matched, at, at + word.length(), true);
      }
    }
  }

  /** A truncation ("chronobiol") or a contraction ("natl"). */
  private static boolean abbreviates(String brief, String full) {
    if (brief.charAt(0) != full.charAt(0) || brief.length() >= full.length()) {
      return false;
    }
    int found = 0;
    for (int i = 0; i < full.length() && found < brief.length(); i++) {
      found += full.charAt(i) == brief.charAt(found) ? 1 : 0;
    }
    return full.startsWith(brief)
        || (found == brief.length() && brief.charAt(found - 1) == full.charAt(full.length() - 1));
  }
}
