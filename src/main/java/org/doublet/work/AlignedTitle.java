package org.doublet.work;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.doublet.text.WritingSystem;

/** One title of a pair: the words that it shares with the other, and those that are its own. */
final class AlignedTitle {
  /** How a title goes on where it leaves the other, the least like a longer form of it first. */
  enum Turn {
    /** "… and other stories". */
    CONJUNCTION,
    /** "Dune Messiah". */
    BARE_WORD,
    /** "… for every day of the year". */
    PHRASE,
    SUBTITLE,
    /** "…, or, Virtue rewarded", or "…: a story of the islands". */
    ALTERNATIVE,
    NONE
  }

  private static final float STOCK_WORD = 0.4f;
  private static final float CHARACTER = 0.5f;
  private static final int LONGEST_BYLINE = 3;

  /**
   * A long title page mentions notes and numbers in passing. What names a companion comes first.
   */
  private static final int FIRST_WORDS = 4;

  private final WorkTitle title;
  private final List<String> words;
  private final boolean[] matched;
  private final float[] shared;
  private final float[] own;
  private final int first;
  private final int last;
  private int excused;

  /**
   * Weighs each word.
   *
   * @param left the spellings that the other title lacks
   * @param isName whether a spelling is in the name of a creator
   */
  AlignedTitle(WorkTitle title, List<String> left, Predicate<String> isName, boolean paper) {
    this.title = title;
    words = title.words();
    matched = new boolean[words.size()];
    shared = new float[words.size()];
    own = new float[words.size()];
    boolean[] named = new boolean[words.size()];
    boolean wordless = title.isAll(WorkWords.FUNCTION);
    for (int i = words.size() - 1, next = left.size() - 1; i >= 0; i--) {
      matched[i] = next < 0 || !left.get(next).equals(title.spellings().get(i));
      next -= matched[i] ? 0 : 1;
      named[i] = isName.test(title.spellings().get(i));
      if (matched[i] && (wordless || !isSilent(i))) {
        shared[i] = named[i] || WorkWords.STOCK.contains(words.get(i)) ? STOCK_WORD : size(i);
      }
    }
    first =
        IntStream.range(0, shared.length).filter(i -> shared[i] > 0).min().orElse(shared.length);
    last = IntStream.range(0, shared.length).filter(i -> shared[i] > 0).max().orElse(shared.length);
    for (int i = 0; i < own.length; i++) {
      if (!matched[i] && (wordless || !isSilent(i))) {
        boolean spared = paper ? WorkWords.FRAMING.contains(words.get(i)) : isSpared(i, named);
        own[i] = spared ? 0 : size(i);
        excused += spared && !named[i] ? 1 : 0;
      }
    }
  }

  private float size(int at) {
    return WritingSystem.hasUnspaced(words.get(at)) ? CHARACTER : 1;
  }

  private boolean isSilent(int at) {
    return !title.isLabel(at) && (WorkWords.FUNCTION.contains(words.get(at)) || title.isLetter(at));
  }

  /** Whether a word speaks of the author, the genre or the edition, and not of the work. */
  private boolean isSpared(int at, boolean[] named) {
    String word = words.get(at);
    boolean counts = at + 1 < words.size() && WorkWords.COUNTED.contains(words.get(at + 1));
    return named[at]
        || isInByline(at, named)
        || (at < first && WorkWords.OPENINGS.contains(word))
        || (at > last && WorkWords.GENRES.contains(word))
        || (at >= title.mainWords() && (counts || WorkWords.NEUTRAL.contains(word)));
  }

  /** The "abbé" of "par M. l'abbé Clément". */
  private boolean isInByline(int at, boolean[] named) {
    int start = at;
    while (start > 0 && !matched[start] && !WorkWords.BYLINES.contains(words.get(start))) {
      start--;
    }
    int end = at;
    while (end < named.length && !named[end] && !WorkWords.BYLINES.contains(words.get(end))) {
      end++;
    }
    return end < named.length
        && named[end]
        && end - start <= LONGEST_BYLINE + 1
        && WorkWords.BYLINES.contains(words.get(start));
  }

  float shared() {
    return sum(shared, 0, shared.length);
  }

  float own() {
    return sum(own, 0, own.length);
  }

  float ownInMain() {
    return sum(own, 0, title.mainWords());
  }

  /** Its own words before the first shared one. */
  float leading() {
    return sum(own, 0, first);
  }

  /** Its own words between shared ones. */
  float inner() {
    return sum(own, first, last);
  }

  /** The shared words before the first of its own. */
  float opening() {
    return sum(shared, 0, nextOwn(0));
  }

  float coverage() {
    return first == shared.length ? 0 : shared() / (shared() + own());
  }

  /** How many words were forgiven as speaking of the genre or the edition. */
  int excused() {
    return excused;
  }

  /** Whether the shared words start an alternative title or a subtitle. */
  boolean sharesSecondTitle() {
    return leading() > 0 && turnAt(first).compareTo(Turn.SUBTITLE) >= 0;
  }

  Turn turn() {
    int at = nextOwn(first);
    return at == own.length ? Turn.NONE : turnAt(at);
  }

  private Turn turnAt(int at) {
    int start = at;
    while (start > 0 && shared[start - 1] == 0 && own[start - 1] == 0) {
      start--;
    }
    List<String> between = words.subList(start, at);
    if (!Collections.disjoint(WorkWords.ALTERNATIVES, between)) {
      return Turn.ALTERNATIVE;
    } else if (!between.isEmpty() && WorkWords.CONJUNCTIONS.contains(between.get(0))) {
      return Turn.CONJUNCTION;
    } else if (start <= title.mainWords() && title.mainWords() <= at) {
      return WorkWords.INDEFINITE.contains(words.get(title.mainWords()))
          ? Turn.ALTERNATIVE
          : Turn.SUBTITLE;
    }
    return between.isEmpty() ? Turn.BARE_WORD : Turn.PHRASE;
  }

  /** Whether all that it adds is a word or two as a subtitle, as in "Flora. Grasses". */
  boolean addsName() {
    List<String> subtitle = words.subList(title.mainWords(), words.size());
    return ownInMain() == 0
        && own() > 0
        && subtitle.size() <= 2
        && !WorkWords.COLLECTIVE.containsAll(subtitle);
  }

  boolean hasOwnLabel() {
    return hasOwn(title::isLabel);
  }

  boolean hasOwn(Set<String> list) {
    return hasOwn(at -> list.contains(words.get(at)));
  }

  private boolean hasOwn(IntPredicate wanted) {
    int seen = 0;
    for (int at = nextOwn(0); at < own.length; at = nextOwn(at + 1)) {
      if ((seen++ < FIRST_WORDS || at >= own.length - 2 || at < last) && wanted.test(at)) {
        return true;
      }
    }
    return false;
  }

  /** The words that its own numbers and lone letters follow: "vitamin" for "vitamin D". */
  List<String> labelled() {
    return IntStream.range(0, own.length)
        .filter(i -> !matched[i] && (title.isLabel(i) || title.isLetter(i)))
        .filter(i -> i == 0 ? title.isLabel(i) : shared[i - 1] > 0)
        .filter(i -> title.isLabel(i) || (i + 1 < own.length && shared[i + 1] > 0))
        .mapToObj(i -> i == 0 ? "" : words.get(i - 1))
        .toList();
  }

  private int nextOwn(int from) {
    int at = from;
    while (at < own.length && own[at] == 0) {
      at++;
    }
    return at;
  }

  private static float sum(float[] weights, int from, int to) {
    float sum = 0;
    for (int i = from; i < to; i++) {
      sum += weights[i];
    }
    return sum;
  }
}
