package org.doublet.tools.crowd;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.ComparedAttributes;
import org.doublet.score.ForestScorer;
import org.doublet.score.ForestScoring;
import org.doublet.score.Model;
import org.doublet.score.WeightedMean;
import org.doublet.score.WeightedScoring;
import org.doublet.score.feature.VenueTable;

/** Compares each pair of one collection once, however many trained models score it. */
final class MeasuredPairs {
  ;

  private final Profile profile;
  private final ComparedAttributes attributes;
  private final Map<List<String>, ComparedAttributes.Compared> compared = new ConcurrentHashMap<>();
  private final Map<List<Object>, Map<List<String>, Optional<ForestScorer.Evidence>>> evidence =
      new ConcurrentHashMap<>();

  MeasuredPairs(Profile profile) {
    this.profile = profile;
    attributes = new ComparedAttributes(profile, VenueTable.EMPTY, "");
  }

  /** The model's own scores, for a model that knows no venues and no popularity. */
  ToDoubleBiFunction<PreparedRecord, PreparedRecord> scorer(Model model) {
    if (model.scoring() instanceof WeightedScoring scoring) {
      WeightedMean mean = attributes.mean(scoring.weights());
      return (a, b) ->
          mean.of(compared.computeIfAbsent(key(a, b), pair -> attributes.compare(a, b)));
    }
    if (model.scoring() instanceof ForestScoring scoring && scoring.base().isEmpty()) {
      return forest(scoring.settled());
    }
    return model.scorer(profile)::score;
  }

  private ToDoubleBiFunction<PreparedRecord, PreparedRecord> forest(ForestScoring scoring) {
    ForestScorer scorer = scoring.scorer(profile, VenueTable.EMPTY);
    Map<List<String>, Optional<ForestScorer.Evidence>> known =
        evidence.computeIfAbsent(
            List.of(scoring.words(), scoring.reading(), scoring.objections()),
            unused -> new ConcurrentHashMap<>());
    return (a, b) ->
        known
            .computeIfAbsent(key(a, b), pair -> scorer.evidence(a, b))
            .map(pair -> pair.score(scoring.forest()::logOdds, scoring.objections()))
            .orElse(0.0);
  }

  private static List<String> key(PreparedRecord a, PreparedRecord b) {
    return a.id().compareTo(b.id()) < 0 ? List.of(a.id(), b.id()) : List.of(b.id(), a.id());
  }
}
