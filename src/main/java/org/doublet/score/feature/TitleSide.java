package org.doublet.score.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.Typos;

/** One title's words, and which of them the other title of a pair accounts for. */
public final class TitleSide {
  private static final float FUNCTION_WORD_WEIGHT = 0.1f;

  private static final float GENERIC_WORD_WEIGHT = 0.2f;
  private static final int SHORTEST_STRAY = 4;

  private final List<String> words;
  private final boolean[] matched;
  private final float[] weights;

  /** The number that each word stands for, or -1, plus two. Zero until it is asked for. */
  private final int[] numbers;

  private int paired;
  private int inSequence;

  /** Compares a word of one title with a word of the other, by their places. */
  private interface WordTest {
    boolean test(int own, int other);
  }

  public TitleSide(String title, WordFrequencies frequencies) {
    words = TextCleaner.words(title);
    matched = new boolean[words.size()];
    weights = new float[words.size()];
    numbers = new int[words.size()];
    for (int i = 0; i < weights.length; i++) {
      String word = words.get(i);
      float weight = GenreWords.isGeneric(word) ? GENERIC_WORD_WEIGHT : frequencies.weight(word);
      weights[i] = WordComparisons.isFunctionWord(word) ? FUNCTION_WORD_WEIGHT : weight;
    }
  }

  /** Pairs off equal words, then words split or joined differently, then misspelt ones. */
  void align(TitleSide other) {
    pairOff(other, (i, j) -> words.get(i).equals(other.words.get(j)));
    matchJoined(other);
    other.matchJoined(this);
    pairOff(other, (i, j) -> isVariant(i, other, j));
  }

  /** Aligns under the caller's test of spelling, and returns this title's words that are left. */
  public List<String> wordsBeyond(TitleSide other, BiPredicate<String, String> respelt) {
    pairOff(other, (i, j) -> isSame(i, other, j, respelt));
    matchJoined(other);
    other.matchJoined(this);
    return IntStream.range(0, size()).filter(i -> !matched[i]).mapToObj(words::get).toList();
  }

  /** How many words both titles open with, under the caller's test of spelling. */
  public int sharedOpening(TitleSide other, BiPredicate<String, String> respelt) {
    int shared = 0;
    while (shared < Math.min(size(), other.size()) && isSame(shared, other, shared, respelt)) {
      shared++;
    }
    return shared;
  }

  private boolean isSame(int i, TitleSide other, int j, BiPredicate<String, String> respelt) {
    return words.get(i).equals(other.words.get(j))
        || ((number(i) >= 0 && other.number(j) >= 0)
            ? isVariant(i, other, j)
            : respelt.test(words.get(i), other.words.get(j)));
  }

  /** Forgives words that strayed into the title from another field, as in cut-up citations. */
  void excuse(String otherField) {
    for (int i = 0; i < matched.length; i++) {
      String word = words.get(i);
      if (!matched[i]
          && word.length() >= SHORTEST_STRAY
          && otherField.contains(word)
          && !isLabel(i)) {
        weights[i] = Math.min(weights[i], FUNCTION_WORD_WEIGHT);
      }
    }
  }

  /** The share of the matched words that come in the same order in both titles. */
  float order() {
    return paired == 0 ? 0 : (float) inSequence / paired;
  }

  /** The weight of the unmatched words before the first matched one that says something. */
  float leadingGap() {
    float gap = 0;
    for (int i = 0; i < weights.length && !(matched[i] && weights[i] > GENERIC_WORD_WEIGHT); i++) {
      gap += matched[i] ? 0 : weights[i];
    }
    return gap;
  }

  int size() {
    return words.size();
  }

  float weight(boolean ofMatched) {
    float sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += matched[i] == ofMatched ? weights[i] : 0;
    }
    return sum;
  }

  float coverage() {
    float shared = weight(true);
    return shared == 0 ? 0 : shared / (shared + weight(false));
  }

  /** The weight of the unmatched words that have matched words on both sides. */
  float innerGap() {
    float gap = 0;
    float pending = 0;
    boolean started = false;
    for (int i = 0; i < weights.length; i++) {
      if (!matched[i]) {
        pending += weights[i];
      } else if (weights[i] > FUNCTION_WORD_WEIGHT) {
        gap += started ? pending : 0;
        pending = 0;
        started = true;
      }
    }
    return gap;
  }

  /** Whether a number, numeral or lone letter is unmatched: "part II", "2014", "hepatitis B". */
  boolean hasOwnLabel() {
    for (int i = 0; i < matched.length; i++) {
      if (!matched[i] && isLabel(i)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a label was replaced by another in the same place, or a word by its opposite. */
  boolean swapsLabel(TitleSide other) {
    for (int i = 0; i < matched.length; i++) {
      for (int j = 0; !matched[i] && j < other.matched.length; j++) {
        if (!other.matched[j]
            && inSamePlace(i, other, j)
            && ((isLabel(i) && other.isLabel(j))
                || WordComparisons.opposed(words.get(i), other.words.get(j)))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether an unmatched word marks a sort of notice, such as a reply, that the other is not. */
  boolean hasOwnNotice(TitleSide other) {
    int own = notices(false);
    return own != 0 && (own & ~other.notices(true)) != 0;
  }

  /** The unmatched words that say something. */
  List<String> unmatchedWords() {
    List<String> unmatched = new ArrayList<>();
    for (int i = 0; i < matched.length; i++) {
      if (!matched[i] && (weights[i] > FUNCTION_WORD_WEIGHT || isLabel(i))) {
        unmatched.add(words.get(i));
      }
    }
    return unmatched;
  }

  boolean hasOwnWord(Set<String> wanted) {
    for (int i = 0; i < matched.length; i++) {
      if (!matched[i] && wanted.contains(words.get(i))) {
        return true;
      }
    }
    return false;
  }

  boolean isGeneric() {
    return GenreWords.isGeneric(words);
  }

  private int notices(boolean alsoMatched) {
    int notices = 0;
    for (int i = 0; i < matched.length; i++) {
      notices |= alsoMatched || !matched[i] ? GenreWords.notice(words, i) : 0;
    }
    return notices;
  }

  private boolean inSamePlace(int i, TitleSide other, int j) {
    return (i == 0 || j == 0) ? i == j : words.get(i - 1).equals(other.words.get(j - 1));
  }

  private boolean isLabel(int i) {
    String word = words.get(i);
    if (word.length() == 1 && word.charAt(0) >= 'a' && word.charAt(0) <= 'z') {
      return word.charAt(0) != 'a'
          || i == words.size() - 1
          || (i > 0 && GenreWords.takesLabel(words.get(i - 1)));
    }
    return NumberParser.firstNumber(word) >= 0 || number(i) >= 0;
  }

  private void pairOff(TitleSide other, WordTest same) {
    int next = 0;
    int size = other.matched.length;
    for (int i = 0; i < matched.length; i++) {
      for (int step = 0; !matched[i] && step < size; step++) {
        int j = next + step < size ? next + step : next + step - size;
        if (!other.matched[j] && same.test(i, j)) {
          matched[i] = true;
          other.matched[j] = true;
          paired++;
          inSequence += j >= next ? 1 : 0;
          next = j + 1;
        }
      }
    }
  }

  /** Matches one word of this title with a run of the other's: "database", "data base". */
  private void matchJoined(TitleSide other) {
    for (int i = 0; i < matched.length; i++) {
      for (int start = 0; !matched[i] && start < other.matched.length; start++) {
        int end = other.spells(words.get(i), start);
        if (end > start + 1) {
          matched[i] = true;
          Arrays.fill(other.matched, start, end, true);
        }
      }
    }
  }

  /** The end of the run of words from {@code start} that spells the word; else -1. */
  private int spells(String word, int start) {
    int at = 0;
    int end = start;
    while (at < word.length() && end < words.size() && word.startsWith(words.get(end), at)) {
      at += words.get(end++).length();
    }
    return at == word.length() ? end : -1;
  }

  private int number(int i) {
    if (numbers[i] == 0) {
      numbers[i] = NumberParser.valueOf(words.get(i)) + 2;
    }
    return numbers[i] - 2;
  }

  private boolean isVariant(int i, TitleSide other, int j) {
    String a = words.get(i);
    String b = other.words.get(j);
    int number = number(i);
    if (number >= 0 && !(Character.isDigit(a.charAt(0)) && Character.isDigit(b.charAt(0)))) {
      return number == other.number(j);
    }
    return (Typos.alike(a, b) && !WordComparisons.opposed(a, b)) || WordComparisons.shareStem(a, b);
  }
}
