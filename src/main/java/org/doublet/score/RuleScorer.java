package org.doublet.score;

import java.util.List;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Rule;
import org.doublet.score.feature.PairFeatures;

/**
 * Counts the rules that two records agree on.
 *
 * @param total includes rules on fields that the profile has since lost, which never agree
 */
record RuleScorer(List<Rule> rules, int total, PairFeatures features) implements Scorer {
  @Override
  public double score(PreparedRecord a, PreparedRecord b) {
    int agreeing = 0;
    for (Rule rule : rules) {
      agreeing += agrees(rule, a, b) ? 1 : 0;
    }
    return (double) agreeing / total;
  }

  @Override
  public Explanation explain(PreparedRecord a, PreparedRecord b) {
    List<FieldSpec> fields = rules.stream().map(Rule::field).toList();
    List<String> failed =
        rules.stream().filter(rule -> !agrees(rule, a, b)).map(r -> r.field().name()).toList();
    int agreeing = rules.size() - failed.size();
    return new Explanation(
        (double) agreeing / total,
        Explanation.similarities(fields, features, a, b),
        failed.isEmpty() ? fields.stream().map(FieldSpec::name).toList() : failed,
        agreeing + " of " + total + " rules agree");
  }

  private boolean agrees(Rule rule, PreparedRecord a, PreparedRecord b) {
    double similarity = features.similarity(rule.field(), a, b);
    return Double.isNaN(similarity)
        ? rule.missingAgrees() && !a.has(rule.field()) && !b.has(rule.field())
        : similarity >= rule.atLeast();
  }
}
