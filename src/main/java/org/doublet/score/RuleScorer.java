package org.doublet.score;

import java.util.List;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.MatchRule;
import org.doublet.profile.PreparedRecord;
import org.doublet.score.feature.PairMeasurer;

/**
 * Counts the rules that two records agree on.
 *
 * @param total includes rules on fields that the profile has since lost, which never agree
 */
record RuleScorer(List<MatchRule> rules, int total, PairMeasurer features) implements PairScorer {
  @Override
  public double score(PreparedRecord a, PreparedRecord b) {
    int agreeing = 0;
    for (MatchRule rule : rules) {
      agreeing += agrees(rule, a, b) ? 1 : 0;
    }
    return (double) agreeing / total;
  }

  @Override
  public ScoreExplanation explain(PreparedRecord a, PreparedRecord b) {
    List<FieldSpec> fields = rules.stream().map(MatchRule::field).toList();
    List<String> failed =
        rules.stream().filter(rule -> !agrees(rule, a, b)).map(r -> r.field().name()).toList();
    int agreeing = rules.size() - failed.size();
    return new ScoreExplanation(
        (double) agreeing / total,
        ScoreExplanation.similarities(fields, features, a.asTyped(), b.asTyped()),
        failed.isEmpty() ? fields.stream().map(FieldSpec::name).toList() : failed,
        agreeing + " of " + total + " rules agree");
  }

  private boolean agrees(MatchRule rule, PreparedRecord a, PreparedRecord b) {
    double similarity = features.similarity(rule.field(), a.asTyped(), b.asTyped());
    return Double.isNaN(similarity)
        ? rule.missingAgrees() && !a.asTyped().has(rule.field()) && !b.asTyped().has(rule.field())
        : similarity >= rule.atLeast();
  }
}
