package org.doublet.score;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.score.feature.NamedObjection;
import org.doublet.score.feature.PairMeasurer;

/**
 * Why a pair got its score.
 *
 * @param similarities from 0 to 1 by Solr field, for the fields that could be compared
 * @param decidedBy the Solr fields that mattered most, strongest first
 * @param reason a sentence that quotes no values and names no fields, so anyone may read it
 * @param objections what speaks against the pair, strongest first, whether or not it prevailed
 * @param onlyObjected whether the pair would reach the threshold but for its objections
 */
public record ScoreExplanation(
    double score,
    Map<String, Double> similarities,
    List<String> decidedBy,
    String reason,
    List<NamedObjection> objections,
    boolean onlyObjected) {
  private static final int MAX_DECIDING = 3;
  private static final double NOTABLE_SHARE = 0.2;

  /** An explanation in which no objection has a part. */
  public ScoreExplanation(
      double score, Map<String, Double> similarities, List<String> decidedBy, String reason) {
    this(score, similarities, decidedBy, reason, List.of(), false);
  }

  static Map<String, Double> similarities(
      List<FieldSpec> fields, PairMeasurer features, PreparedRecord a, PreparedRecord b) {
    Map<String, Double> similarities = new LinkedHashMap<>();
    PairMeasurer.Measurement pair = features.measure(a, b);
    fields.forEach(field -> similarities.put(field.name(), pair.similarity(field)));
    similarities.values().removeIf(similarity -> similarity.isNaN());
    return similarities;
  }

  /** The fields with a notable share of the largest positive influence, strongest first. */
  static List<String> strongest(Map<String, Double> influence) {
    double top = influence.values().stream().reduce(0.0, Math::max);
    return influence.entrySet().stream()
        .filter(field -> field.getValue() > top * NOTABLE_SHARE)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(MAX_DECIDING)
        .map(Map.Entry::getKey)
        .toList();
  }
}
