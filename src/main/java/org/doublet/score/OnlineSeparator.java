package org.doublet.score;

import org.doublet.catalogue.FormMark;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;

/**
 * Keeps an online copy apart from a printed one, whatever the model, where a profile asks for it.
 */
record OnlineSeparator(PairScorer scorer, Profile profile) implements PairScorer {
  @Override
  public double score(PreparedRecord a, PreparedRecord b) {
    return parts(a, b) ? 0 : scorer.score(a, b);
  }

  @Override
  public ScoreExplanation explain(PreparedRecord a, PreparedRecord b) {
    return explain(a, b, 0.5);
  }

  @Override
  public ScoreExplanation explain(PreparedRecord a, PreparedRecord b, double threshold) {
    ScoreExplanation scored = scorer.explain(a, b, threshold);
    if (!parts(a, b)) {
      return scored;
    }
    return new ScoreExplanation(
        0,
        scored.similarities(),
        profile.field(Role.TYPE).map(FieldSpec::name).stream().toList(),
        "only one is online, and the profile keeps those apart",
        scored.objections(),
        false);
  }

  @Override
  public boolean isReworded(PreparedRecord a, PreparedRecord b) {
    return scorer.isReworded(a, b);
  }

  @Override
  public double objectedShare() {
    return scorer.objectedShare();
  }

  private static boolean parts(PreparedRecord a, PreparedRecord b) {
    return a.form().has(FormMark.ONLINE) != b.form().has(FormMark.ONLINE);
  }
}
