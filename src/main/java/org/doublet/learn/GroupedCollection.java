package org.doublet.learn;

import java.util.List;
import java.util.function.Function;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.score.Model;

/**
 * The collection that a model is trained for, as it is grouped today.
 *
 * @param model the model in force, which made the links and the grouping
 * @param constraints people's word, which holds under any model
 * @param judges how any model judges this collection's pairs
 */
public record GroupedCollection(
    Corpus corpus,
    Model model,
    ScoredLinks links,
    Grouping grouping,
    List<PairConstraint> constraints,
    Function<Model, ThresholdedScorer> judges) {

  /** Groups a corpus from nothing. */
  public static GroupedCollection of(
      Corpus corpus,
      Model model,
      List<PairConstraint> constraints,
      Function<Model, ThresholdedScorer> judges) {
    ThresholdedScorer judge = judges.apply(model);
    ScoredLinks links = ScoredLinks.of(corpus, judge);
    Grouping grouping = Grouping.of(corpus, links, judge, constraints);
    return new GroupedCollection(corpus, model, links, grouping, constraints, judges);
  }

  /** The same records and labels under another model. */
  public GroupedCollection under(Model other) {
    return of(corpus, other, constraints, judges);
  }
}
