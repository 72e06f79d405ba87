package org.doublet.score.feature;

import java.util.List;
import java.util.Set;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.FoldedTitle;
import org.doublet.text.TrigramSet;

/** Two titles compared letter by letter and word by word. */
final class TitleMatch {
  private final FoldedTitle titleA;
  private final FoldedTitle titleB;
  private final TrigramSet lettersA;
  private final TrigramSet lettersB;
  private final boolean ordered;
  private final TitleSide first;
  private final TitleSide second;

  TitleMatch(PreparedRecord a, PreparedRecord b, WordFrequencies frequencies) {
    titleA = a.title();
    titleB = b.title();
    String textA = closest(titleA, b);
    String textB = closest(titleB, a);
    lettersA = textA.equals(titleA.text()) ? a.titleTrigrams() : new TrigramSet(textA);
    lettersB = textB.equals(titleB.text()) ? b.titleTrigrams() : new TrigramSet(textB);
    ordered = textA.compareTo(textB) <= 0;
    first = new TitleSide(ordered ? textA : textB, frequencies);
    second = new TitleSide(ordered ? textB : textA, frequencies);
    first.align(second);
    excuse(ordered ? first : second, b);
    excuse(ordered ? second : first, a);
  }

  private static void excuse(TitleSide side, PreparedRecord other) {
    side.excuse(other.text(Role.AUTHORS));
    side.excuse(other.venue());
  }

  /** The title or its parallel title, whichever is nearer to the other record's. */
  private static String closest(FoldedTitle title, PreparedRecord other) {
    if (title.parallel().isEmpty()) {
      return title.text();
    }
    TrigramSet target = other.titleTrigrams();
    double own = new TrigramSet(title.text()).similarity(target);
    return new TrigramSet(title.parallel()).similarity(target) > own
        ? title.parallel()
        : title.text();
  }

  boolean isKnown() {
    return !titleA.isEmpty() && !titleB.isEmpty();
  }

  double letters() {
    return lettersA.similarity(lettersB);
  }

  double lettersContained() {
    return lettersA.containment(lettersB);
  }

  double mostCovered() {
    return Math.max(first.coverage(), second.coverage());
  }

  double leastCovered() {
    return Math.min(first.coverage(), second.coverage());
  }

  double sharedWeight() {
    return Math.min(first.weight(true), second.weight(true));
  }

  /** What each title says that the other does not: high when words were replaced, not added. */
  double replacedWeight() {
    return Math.min(first.weight(false), second.weight(false));
  }

  double addedWeight() {
    return Math.max(first.weight(false), second.weight(false));
  }

  double insertedWeight() {
    return Math.max(first.innerGap(), second.innerGap());
  }

  double leadingWeight() {
    return Math.max(first.leadingGap(), second.leadingGap());
  }

  double order() {
    return first.order();
  }

  int fewestWords() {
    return Math.min(first.size(), second.size());
  }

  /** Whether one title is the other without its subtitle, or both have the same main title. */
  boolean sameMainTitle() {
    return titleA.main().equals(titleB.main())
        || titleA.main().equals(titleB.text())
        || titleA.text().equals(titleB.main());
  }

  boolean swapsLabel() {
    return first.swapsLabel(second);
  }

  /** The telling words of the title of record a, or of b, that the other title lacks. */
  List<String> unmatchedWords(boolean ofA) {
    return (ofA == ordered ? first : second).unmatchedWords();
  }

  /** Whether either title has one of these words where the other does not. */
  boolean hasOwnWord(Set<String> words) {
    return first.hasOwnWord(words) || second.hasOwnWord(words);
  }

  int sidesWithOwnLabel() {
    return (first.hasOwnLabel() ? 1 : 0) + (second.hasOwnLabel() ? 1 : 0);
  }

  boolean onlyOneIsNotice() {
    return first.hasOwnNotice(second) || second.hasOwnNotice(first);
  }

  boolean isGeneric() {
    return first.isGeneric() || second.isGeneric();
  }
}
