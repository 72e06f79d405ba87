package org.doublet.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.EarlySpelling;
import org.doublet.text.FoldedTitle;
import org.doublet.text.LooseSpelling;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.WritingSystem;

/**
 * The words of a title, as typed and in a {@link LooseSpelling}.
 *
 * @param mainWords how many of the words come before the subtitle
 */
record WorkTitle(List<String> words, List<String> spellings, int mainWords) {
  /** A standard's year stands within this many words of its body: "ISO/IEC 2382-1:1993". */
  private static final int DESIGNATION = 4;

  /** Reads a title, without the number of a program's release or the year of a standard. */
  static WorkTitle of(FoldedTitle title) {
    List<String> all = TextCleaner.words(title.text());
    int main = TextCleaner.words(title.main()).size();
    List<String> words = new ArrayList<>(all.size());
    int mainWords = 0;
    int at = 0;
    while (at < all.size()) {
      int release = releaseLength(all, at);
      if (release == 0 && !isYearOfStandard(all, at)) {
        words.add(all.get(at));
        mainWords += at < main ? 1 : 0;
      }
      at += Math.max(1, release);
    }
    return new WorkTitle(words, words.stream().map(LooseSpelling::of).toList(), mainWords);
  }

  static WorkTitle of(String folded) {
    return of(new FoldedTitle(folded, folded.length(), ""));
  }

  /** How many words from here on spell "v1.4.2" or "version 3". A bare "v. 2" is a volume. */
  private static int releaseLength(List<String> words, int at) {
    String word = words.get(at);
    boolean joined = word.startsWith("v") && StringUtils.isNumeric(word.substring(1));
    if (at == 0 || !(joined || WorkWords.RELEASES.contains(word))) {
      return 0;
    }
    int numbers = 0;
    while (at + numbers + 1 < words.size()
        && Character.isDigit(words.get(at + numbers + 1).charAt(0))) {
      numbers++;
    }
    return numbers >= (word.length() == 1 ? 2 : 1) ? numbers + 1 : 0;
  }

  private static boolean isYearOfStandard(List<String> words, int at) {
    return at > 1
        && isYear(words.get(at))
        && NumberParser.firstNumber(words.get(at - 1)) >= 0
        && !isYear(words.get(at - 1))
        && !Collections.disjoint(
            WorkWords.STANDARDS, words.subList(Math.max(0, at - DESIGNATION), at));
  }

  private static boolean isYear(String word) {
    return word.length() == 4 && NumberParser.year(word) > 1900;
  }

  /** This title with the letters that early printers interchange made one. */
  WorkTitle early() {
    return new WorkTitle(
        words,
        spellings.stream().map(word -> isNumber(word) ? word : EarlySpelling.fold(word)).toList(),
        mainWords);
  }

  WorkTitle without(String firstWord) {
    int size = words.size();
    return size > 1 && words.get(0).equals(firstWord)
        ? new WorkTitle(
            words.subList(1, size), spellings.subList(1, size), Math.max(0, mainWords - 1))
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

  /** The words that could name a part of a work or a companion to it. */
  List<String> markers() {
    return IntStream.range(0, words.size())
        .filter(i -> isLabel(i) || WorkWords.COMPANIONS.contains(words.get(i)))
        .mapToObj(words::get)
        .toList();
  }

  /** Whether a word is a number or a last lone letter, and does not just count acts or editions. */
  boolean isLabel(int at) {
    String word = words.get(at);
    boolean last = at + 1 == words.size();
    return last
        ? isLetter(at) || isNumber(word)
        : isNumber(word) && !WorkWords.COUNTED.contains(words.get(at + 1));
  }

  /** Whether a word is a lone letter: an initial, an article, or the D of a vitamin. */
  boolean isLetter(int at) {
    String word = words.get(at);
    return word.length() == 1
        && Character.isLetter(word.charAt(0))
        && !WritingSystem.hasUnspaced(word);
  }

  private static boolean isNumber(String word) {
    return NumberParser.firstNumber(word) >= 0 || NumberParser.valueOf(word) >= 0;
  }
}
