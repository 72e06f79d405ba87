package org.doublet.group;

import java.util.List;
import org.doublet.group.ComponentClusterer.Member;

/** Decides whether two clusters of copies that one link would join belong together as wholes. */
record CohesionCheck(CrossScores scores, ThresholdedScorer judge, TitleRun run)
    implements ComponentClusterer.Cohesion {
  /** A cluster is judged by this many of its members, the most complete ones. */
  static final int WITNESSES = 6;

  @Override
  public List<Member> witnesses(List<Member> members) {
    return members.subList(0, Math.min(WITNESSES, members.size()));
  }

  @Override
  public boolean allows(List<Member> some, List<Member> others) {
    float[] across = new float[some.size() * others.size()];
    int count = 0;
    for (Member a : some) {
      for (Member b : others) {
        if (run.parts(a.record(), b.record())) {
          return false;
        }
        across[count++] = scores.of(a.doc(), a.record(), b.doc(), b.record());
      }
    }
    return allows(across, judge);
  }

  /**
   * One witness pair below the band of doubt forbids the join, so that a sparse record cannot chain
   * two distinct works. Doubtful pairs may be outvoted.
   *
   * @param across the score of each witness of one cluster against each witness of the other
   */
  static boolean allows(float[] across, ThresholdedScorer judge) {
    double sum = 0;
    for (float score : across) {
      if (score < judge.doubt()) {
        return false;
      }
      sum += score;
    }
    return sum / across.length >= (judge.doubt() + judge.threshold()) / 2;
  }
}
