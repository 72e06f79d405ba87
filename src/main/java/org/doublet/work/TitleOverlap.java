package org.doublet.work;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.doublet.score.feature.TitleSide;
import org.doublet.score.feature.WordFrequencies;
import org.doublet.text.LooseSpelling;
import org.doublet.text.NumberParser;
import org.doublet.text.Typos;

/**
 * Two titles aligned word by word, the same in either order.
 *
 * @param shorter the one with fewer words of its own
 * @param misspelt how many words agree only if a slip or another ending is forgiven
 */
record TitleOverlap(AlignedTitle shorter, AlignedTitle longer, int misspelt) {
  private static final int SHORTEST_INFLECTED = 7;
  private static final Comparator<WorkTitle> FIXED_ORDER =
      Comparator.comparing((WorkTitle title) -> String.join(" ", title.words()))
          .thenComparingInt(WorkTitle::mainWords);

  static TitleOverlap of(WorkTitle a, WorkTitle b) {
    return of(a, b, word -> false, false);
  }

  static TitleOverlap of(WorkTitle a, WorkTitle b, Predicate<String> isName, boolean papers) {
    if (FIXED_ORDER.compare(a, b) > 0) {
      return of(b, a, isName, papers);
    }
    List<String> left = List.of();
    List<String> otherLeft = List.of();
    int misspelt = 0;
    if (!String.join("", a.words()).equals(String.join("", b.words()))) {
      TitleSide first = side(a);
      TitleSide second = side(b);
      first.wordsBeyond(second, (x, y) -> false);
      misspelt = first.wordsBeyond(second, TitleOverlap::isRespelt).size();
      left = first.wordsBeyond(second, TitleOverlap::isMisspelt);
      otherLeft = second.wordsBeyond(first, (x, y) -> false);
    }
    // Where each title has a name that the other lacks, the names are what tells them apart.
    Predicate<String> spared =
        left.stream().anyMatch(isName) && otherLeft.stream().anyMatch(isName)
            ? word -> false
            : isName;
    AlignedTitle one = new AlignedTitle(a, left, spared, papers);
    AlignedTitle other = new AlignedTitle(b, otherLeft, spared, papers);
    return one.own() <= other.own()
        ? new TitleOverlap(one, other, misspelt - left.size())
        : new TitleOverlap(other, one, misspelt - left.size());
  }

  private static TitleSide side(WorkTitle title) {
    return new TitleSide(String.join(" ", title.spellings()), WordFrequencies.EMPTY);
  }

  private static boolean isRespelt(String a, String b) {
    if (a.charAt(0) != b.charAt(0)) {
      return LooseSpelling.differInParticle(a, b);
    }
    String shorter = a.length() < b.length() ? a : b;
    String longer = a.length() < b.length() ? b : a;
    boolean silentEnd =
        longer.length() == shorter.length() + 1
            && longer.startsWith(shorter)
            && ((shorter.length() > 2 && longer.endsWith("s"))
                || (shorter.length() > 3 && longer.endsWith("e")));
    return (silentEnd && NumberParser.firstNumber(a) < 0) || Typos.isRespelling(a, b);
  }

  /** In a shorter word, one letter makes Iceland of Ireland. */
  private static boolean isMisspelt(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    return shorter > SHORTEST_INFLECTED
        && a.regionMatches(0, b, 0, 2)
        && (Typos.isSlip(a, b)
            || (a.regionMatches(0, b, 0, shorter - 1) && NumberParser.firstNumber(a + b) < 0));
  }

  float shared() {
    return Math.min(shorter.shared(), longer.shared());
  }

  /** Whether neither says anything that the other does not. */
  boolean isSame() {
    return longer.own() == 0 && shared() > 0 && !swapsLabel();
  }

  /** Whether they are the same but for a subtitle that one adds. */
  boolean hasOneMain() {
    return shorter.own() == 0 && longer.ownInMain() == 0 && shared() > 0;
  }

  /** Whether they open alike or share much, as editions and siblings do and translations do not. */
  boolean isRelated() {
    return opening() > 0 || shorter.coverage() >= 0.5;
  }

  float opening() {
    return Math.min(shorter.opening(), longer.opening());
  }

  /** Whether each has a number or a letter of its own in one place. */
  boolean swapsLabel() {
    return !Collections.disjoint(shorter.labelled(), longer.labelled());
  }

  boolean either(Predicate<AlignedTitle> test) {
    return test.test(shorter) || test.test(longer);
  }

  double most(ToDoubleFunction<AlignedTitle> measure) {
    return Math.max(measure.applyAsDouble(shorter), measure.applyAsDouble(longer));
  }

  double least(ToDoubleFunction<AlignedTitle> measure) {
    return Math.min(measure.applyAsDouble(shorter), measure.applyAsDouble(longer));
  }
}
