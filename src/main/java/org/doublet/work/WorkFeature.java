package org.doublet.work;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.doublet.profile.Role;
import org.doublet.score.Forest;

/**
 * What the forest of works sees of a pair. Models refer to these by name. Each has a direction: 1
 * if more of it can only speak for one work, -1 if only against, else 0. None reads the imprint or
 * the extent, in which editions differ.
 */
enum WorkFeature {
  TITLE_SHARED(1, pair -> pair.titles().shared()),
  TITLE_OPENING(1, pair -> pair.titles().opening()),
  TITLE_REPLACED(-1, pair -> pair.titles().shorter().own()),
  TITLE_ADDS(-1, pair -> flag(pair.titles().longer().own() > 0)),
  /** A sequel adds a word or two, and a title page a whole sentence. */
  TITLE_ADDED(0, pair -> pair.titles().longer().own()),
  MAIN_REPLACED(-1, pair -> pair.titles().least(AlignedTitle::ownInMain)),
  MAIN_ADDS(-1, pair -> flag(pair.titles().most(AlignedTitle::ownInMain) > 0)),
  TITLE_MOST_COVERED(1, pair -> pair.titles().most(AlignedTitle::coverage)),
  TITLE_LEAST_COVERED(1, pair -> pair.titles().least(AlignedTitle::coverage)),
  TITLE_LEADING(-1, pair -> pair.titles().most(AlignedTitle::leading)),
  TITLE_INSERTED(-1, pair -> pair.titles().most(AlignedTitle::inner)),
  TITLE_SWAPPED(-1, pair -> pair.titles().least(AlignedTitle::inner)),
  TITLE_TURN(1, pair -> List.of(AlignedTitle.Turn.values()).indexOf(pair.titles().longer().turn())),
  TITLE_SECOND(1, pair -> flag(pair.titles().either(AlignedTitle::sharesSecondTitle))),
  TITLE_EXCUSED(-1, pair -> pair.titles().most(AlignedTitle::excused)),
  TITLE_MISSPELT(-1, pair -> pair.titles().misspelt()),
  TITLE_STOCK(
      -1,
      pair ->
          flag(pair.either(traits -> traits.recurs() || traits.title().isAll(WorkWords.STOCK)))),
  CREATORS_FIT(1, pair -> pair.creators().fit()),
  ONE_SIDED(
      0, pair -> flag(pair.creators().fit() < 0 && pair.creators() != CreatorLikeness.ANONYMOUS)),
  /** Bodies issue runs of like titles. */
  BODIES(-1, pair -> pair.sides(traits -> !traits.body().isEmpty())),
  /** A title page of the hand press is long, and cataloguers cut it where they like. */
  HAND_PRESS(1, pair -> pair.sides(WorkTraits::isOfHandPress)),
  ISBN_SHARED(1, pair -> flag(pair.share(Role.ISBN))),
  OF_PAPERS(0, pair -> flag(pair.isOfPapers())),
  AUTHORS_AGREEMENT(1, pair -> ofPapers(pair, "authors_agreement")),
  /** More shared authors than four only say that it is the same team. */
  AUTHORS_SHARED(1, pair -> Math.min(4, ofPapers(pair, "authors_shared")));

  private final int direction;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<WorkPair> measure;

  WorkFeature(int direction, ToDoubleFunction<WorkPair> measure) {
    this.direction = direction;
    this.measure = measure;
  }

  int direction() {
    return direction;
  }

  float of(WorkPair pair) {
    return (float) measure.applyAsDouble(pair);
  }

  private static double flag(boolean condition) {
    return condition ? 1 : 0;
  }

  private static double ofPapers(WorkPair pair, String featureOfCopies) {
    return pair.isOfPapers() ? pair.measure(featureOfCopies) : Forest.MISSING;
  }
}
