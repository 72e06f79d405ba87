package org.doublet.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.score.feature.TitleSide;
import org.doublet.score.feature.WordFrequencies;
import org.doublet.text.FoldedTitle;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.Typos;

/**
 * A title without what varies from one title page to the next.
 *
 * @param mainWords how many of the words come before the subtitle
 */
record WorkTitle(List<String> words, int mainWords) {
  /** How two titles stand to each other. */
  enum Likeness {
    SAME,
    /** One has a subtitle, or more of it. */
    SUBTITLE_ADDED,
    /** They start alike, and go on to name different things. */
    SIBLINGS,
    UNRELATED
  }

  /** Reads a title, dropping its own author's name from "Shakespeare's Hamlet". */
  static WorkTitle of(FoldedTitle title, String surname) {
    List<String> all = TextCleaner.words(title.text());
    int main = TextCleaner.words(title.main()).size();
    int start = 0;
    for (int i = 0; i < Math.min(3, main - 1) && !surname.isEmpty(); i++) {
      start = all.get(i).equals(surname + "s") ? i + 1 : start;
    }
    start += start + 1 < main && WorkWords.ARTICLES.contains(all.get(start)) ? 1 : 0;
    List<String> words = new ArrayList<>(all.size());
    int mainWords = 0;
    for (int i = start; i < all.size(); i++) {
      boolean inner = i > start && i + 1 < all.size() && i + 1 != main;
      if (!(inner && WorkWords.CONJUNCTIONS.contains(all.get(i)) && all.get(i).length() > 1)) {
        words.add(all.get(i));
        mainWords += i < main ? 1 : 0;
      }
    }
    return new WorkTitle(words, mainWords);
  }

  static WorkTitle of(String folded) {
    return of(new FoldedTitle(folded, folded.length(), ""), "");
  }

  WorkTitle without(String firstWord) {
    return words.size() > 1 && words.get(0).equals(firstWord)
        ? new WorkTitle(words.subList(1, words.size()), Math.max(0, mainWords - 1))
        : this;
  }

  boolean hasAny(Set<String> list) {
    return !Collections.disjoint(list, words);
  }

  boolean isAll(Set<String> list) {
    return list.containsAll(words);
  }

  long contentWords() {
    return words.stream().filter(word -> !WorkWords.GENERIC.contains(word)).count();
  }

  /** Whether the titles differ at most in words that say nothing of their subject. */
  boolean saysTheSame(WorkTitle other) {
    return content().equals(other.content());
  }

  private String content() {
    // "Vitamin A" keeps its letter, and "a study" does not.
    return IntStream.range(0, words.size())
        .filter(
            i ->
                words.get(i).equals("a")
                    ? i > 0 && i != mainWords
                    : !WorkWords.FRAMING.contains(words.get(i)))
        .mapToObj(words::get)
        .collect(Collectors.joining());
  }

  /** The same whichever title asks. */
  Likeness compare(WorkTitle other) {
    if (String.join("", words).equals(String.join("", other.words))) {
      return Likeness.SAME;
    }
    int elided =
        !words.isEmpty()
                && !other.words.isEmpty()
                && differInElidedArticle(words.get(0), other.words.get(0))
            ? 1
            : 0;
    int shared =
        elided
            + side(words.subList(elided, words.size()))
                .sharedOpening(
                    side(other.words.subList(elided, other.words.size())), Typos::isRespelling);
    if (shared == Math.max(words.size(), other.words.size())) {
      return Likeness.SAME;
    }
    if (shared == 0 || !endsMainBy(shared) || !other.endsMainBy(shared)) {
      return Likeness.UNRELATED;
    }
    List<String> rest = telling(shared);
    List<String> otherRest = other.telling(shared);
    List<String> own = side(rest).wordsBeyond(side(otherRest), Typos::isRespelling);
    List<String> others = side(otherRest).wordsBeyond(side(rest), Typos::isRespelling);
    if (!own.isEmpty() && !others.isEmpty()) {
      return Likeness.SIBLINGS;
    }
    boolean marked = (own.isEmpty() ? others : own).stream().anyMatch(WorkTitle::isMarker);
    return marked || addsName(shared, own) || other.addsName(shared, others)
        ? Likeness.SIBLINGS
        : Likeness.SUBTITLE_ADDED;
  }

  private static TitleSide side(List<String> words) {
    return new TitleSide(String.join(" ", words), WordFrequencies.EMPTY);
  }

  /** A subtitle is a phrase. A bare word or two, as in "Flora. Grasses", names a part. */
  private boolean addsName(int from, List<String> added) {
    return !added.isEmpty()
        && added.size() <= 2
        && !WorkWords.COLLECTIVE.containsAll(added)
        && added.size() == words.size() - Math.min(from, mainWords);
  }

  /** Whether the title proper lies within this many words, though no punctuation may show it. */
  private boolean endsMainBy(int count) {
    if (count >= mainWords) {
      return true;
    }
    List<String> rest = words.subList(count, mainWords);
    return (WorkWords.ALTERNATIVES.contains(rest.get(0))
            && (rest.size() > 2 || (rest.size() == 2 && mayHaveElidedArticle(rest.get(1)))))
        || (rest.size() <= 2
            && WorkWords.GENRES.contains(rest.get(rest.size() - 1))
            && (rest.size() == 1 || WorkWords.ARTICLES.contains(rest.get(0))));
  }

  /** The words from a place on that could tell one work from another. */
  private List<String> telling(int from) {
    List<String> telling = new ArrayList<>();
    for (int i = from; i < words.size(); i++) {
      String word = words.get(i);
      boolean last = i + 1 == words.size();
      boolean counts = !last && WorkWords.COUNTED.contains(words.get(i + 1)) && isLabel(word);
      // A lone letter is an initial or an article, and a label only at the end.
      boolean lone = word.length() == 1 && word.charAt(0) >= 'a' && word.charAt(0) <= 'z';
      boolean silent =
          lone ? !last && NumberParser.valueOf(word) < 0 : WorkWords.NEUTRAL.contains(word);
      if (!counts
          && !silent
          && !WorkWords.COUNTED.contains(word)
          && !WorkWords.ALTERNATIVES.contains(word)) {
        telling.add(word);
      }
    }
    return telling;
  }

  /** The words that could name a part of a work or a companion to it. */
  List<String> markers() {
    return telling(0).stream().filter(WorkTitle::isMarker).toList();
  }

  /** Folding makes one word of "L'avare", and two of "L' avare". */
  private static boolean differInElidedArticle(String a, String b) {
    return (mayHaveElidedArticle(a) && a.substring(1).equals(b))
        || (mayHaveElidedArticle(b) && b.substring(1).equals(a));
  }

  private static boolean mayHaveElidedArticle(String word) {
    return word.length() > 3 && word.charAt(0) == 'l' && "aeiouh".indexOf(word.charAt(1)) >= 0;
  }

  private static boolean isMarker(String word) {
    return WorkWords.COMPANIONS.contains(word) || isLabel(word);
  }

  /** A number, a numeral or a lone letter. */
  private static boolean isLabel(String word) {
    return (word.length() == 1 && word.charAt(0) <= 'z')
        || NumberParser.firstNumber(word) >= 0
        || NumberParser.valueOf(word) >= 0;
  }
}
