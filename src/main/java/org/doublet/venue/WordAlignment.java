package org.doublet.venue;

import java.util.Arrays;
import java.util.List;
import org.doublet.text.Typos;

/** The cheapest way to pair the words of two names in order, and what it took. */
final class WordAlignment {
  private static final int LONGEST_CONTRACTION = 5;
  private static final int LONGEST_SHORT_ACRONYM = 3;

  /** One step through the two names. */
  enum Step {
    EQUAL(0),
    ABBREVIATED_FIRST(1),
    ABBREVIATED_SECOND(1),
    ACRONYM(2),
    SHORT_ACRONYM(4),
    MISSPELT(3),
    EXTRA_TRIM(3),
    EXTRA_JOURNAL(6),
    EXTRA_FIRST(10),
    EXTRA_SECOND(10);

    private final int cost;

    Step(int cost) {
      this.cost = cost;
    }
  }

  private final List<String> first;
  private final List<String> second;
  private final boolean meeting;
  private final boolean literal;
  private final int width;
  private final int[] costs;
  private final int[] previous;
  private final Step[] steps;

  /**
   * @param meeting whether either name is a meeting's, which makes some words optional
   * @param literal whether either is an acronym, in which every letter counts: "CA" is not "CACM"
   */
  WordAlignment(List<String> first, List<String> second, boolean meeting, boolean literal) {
    this.literal = literal;
    this.first = first;
    this.second = second;
    this.meeting = meeting;
    width = second.size() + 1;
    costs = new int[(first.size() + 1) * width];
    previous = new int[costs.length];
    steps = new Step[costs.length];
    Arrays.fill(costs, 1, costs.length, Integer.MAX_VALUE);
    for (int cell = 0; cell < costs.length; cell++) {
      leave(cell, cell / width, cell % width);
    }
  }

  int cost() {
    return costs[costs.length - 1];
  }

  int count(Step step) {
    int count = 0;
    for (int cell = costs.length - 1; cell > 0; cell = previous[cell]) {
      count += steps[cell] == step ? 1 : 0;
    }
    return count;
  }

  private void leave(int cell, int i, int j) {
    if (i < first.size()) {
      offer(cell, 1, 0, extra(first.get(i), Step.EXTRA_FIRST));
    }
    if (j < second.size()) {
      offer(cell, 0, 1, extra(second.get(j), Step.EXTRA_SECOND));
    }
    if (i < first.size()
        && j < second.size()
        && first.get(i).charAt(0) == second.get(j).charAt(0)) {
      pairWords(cell, i, j);
      pairRuns(cell, i, j);
    }
  }

  private void pairWords(int cell, int i, int j) {
    String a = first.get(i);
    String b = second.get(j);
    if (a.equals(b)) {
      offer(cell, 1, 1, Step.EQUAL);
    } else if (literal) {
      return;
    } else if (Typos.isSlip(a, b)) {
      offer(cell, 1, 1, Step.MISSPELT);
    } else if (abbreviates(a, b, i == first.size() - 1)) {
      offer(cell, 1, 1, Step.ABBREVIATED_FIRST);
    } else if (abbreviates(b, a, j == second.size() - 1)) {
      offer(cell, 1, 1, Step.ABBREVIATED_SECOND);
    }
  }

  /** One word for several: "database" for "data base", or an acronym. */
  private void pairRuns(int cell, int i, int j) {
    String a = first.get(i);
    String b = second.get(j);
    int spanOfA = VenueWords.acronymSpan(a, second, j);
    int spanOfB = VenueWords.acronymSpan(b, first, i);
    if (isCompound(a, second, j)) {
      offer(cell, 1, 2, Step.EQUAL);
    } else if (spanOfA > 0) {
      offer(cell, 1, spanOfA, acronym(a));
    }
    if (isCompound(b, first, i)) {
      offer(cell, 2, 1, Step.EQUAL);
    } else if (spanOfB > 0) {
      offer(cell, spanOfB, 1, acronym(b));
    }
  }

  private void offer(int cell, int firstWords, int secondWords, Step step) {
    int next = cell + firstWords * width + secondWords;
    if (costs[cell] + step.cost < costs[next]) {
      costs[next] = costs[cell] + step.cost;
      previous[next] = cell;
      steps[next] = step;
    }
  }

  private Step extra(String word, Step otherwise) {
    if (VenueWords.isJournal(word)) {
      return Step.EXTRA_JOURNAL;
    }
    return meeting && VenueWords.isMeetingTrim(word) ? Step.EXTRA_TRIM : otherwise;
  }

  private static Step acronym(String word) {
    return word.length() <= LONGEST_SHORT_ACRONYM ? Step.SHORT_ACRONYM : Step.ACRONYM;
  }

  private static boolean isCompound(String word, List<String> words, int at) {
    return at + 1 < words.size()
        && word.length() == words.get(at).length() + words.get(at + 1).length()
        && word.startsWith(words.get(at))
        && word.endsWith(words.get(at + 1));
  }

  /** A prefix, or a contraction such as "natl". A last lone letter names a section instead. */
  private static boolean abbreviates(String brief, String full, boolean last) {
    if (brief.length() + 2 > full.length()
        || (last && brief.length() == 1 && !VenueWords.isJournal(brief))) {
      return false;
    }
    if (full.startsWith(brief)) {
      return true;
    }
    if (brief.length() > LONGEST_CONTRACTION
        || !full.endsWith(brief.substring(brief.length() - 1))) {
      return false;
    }
    int at = 0;
    for (int i = 0; i < full.length() && at < brief.length(); i++) {
      at += full.charAt(i) == brief.charAt(at) ? 1 : 0;
    }
    return at == brief.length();
  }
}
