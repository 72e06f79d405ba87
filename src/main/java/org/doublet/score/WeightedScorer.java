package org.doublet.score;

import java.util.LinkedHashMap;
import java.util.Map;
import org.doublet.profile.PreparedRecord;

/** Scores by a weighted geometric mean of field similarities. */
record WeightedScorer(ComparedAttributes attributes, WeightedMean mean) implements PairScorer {

  @Override
  public double score(PreparedRecord a, PreparedRecord b) {
    return mean.of(compare(a, b));
  }

  @Override
  public ScoreExplanation explain(PreparedRecord a, PreparedRecord b) {
    return explain(a, b, 0.75);
  }

  @Override
  public ScoreExplanation explain(PreparedRecord a, PreparedRecord b, double threshold) {
    ComparedAttributes.Compared pair = compare(a, b);
    double score = mean.of(pair);
    boolean alike = (float) score >= (float) threshold;
    Map<String, Double> similarities = new LinkedHashMap<>();
    Map<String, Double> influence = new LinkedHashMap<>();
    for (int i = 0; i < pair.logSimilarities.length; i++) {
      double similarity = Math.exp(pair.logSimilarities[i]);
      if (!Double.isNaN(similarity)) {
        for (String field : attributes.fieldsOf(i)) {
          similarities.put(field, similarity);
          influence.put(field, alike ? mean.weight(i) * similarity : mean.penalty(pair, i));
        }
      }
    }
    String reason = alike ? "the weighted fields mostly agree" : "the weighted fields differ";
    return new ScoreExplanation(
        score,
        similarities,
        ScoreExplanation.strongest(influence),
        similarities.isEmpty() ? "the records have no weighted field in common" : reason);
  }

  private ComparedAttributes.Compared compare(PreparedRecord a, PreparedRecord b) {
    return attributes.compare(a, b, attribute -> mean.weight(attribute) > 0);
  }
}
