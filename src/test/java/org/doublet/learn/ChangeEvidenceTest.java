package org.doublet.learn;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.ChangeEvidence.Tested;
import org.junit.jupiter.api.Test;

class ChangeEvidenceTest {
  private static final ThresholdedScorer OLD = new ThresholdedScorer((a, b) -> 0, 0, 0.75, 0.12);

  /** The new model rightly merges twenty doubtful pairs, and agrees on five sure ones. */
  private static List<Tested> goodMerges() {
    List<Tested> labels = new ArrayList<>(nCopies(20, new Tested(0.6, true, true, false)));
    labels.addAll(nCopies(5, new Tested(0.99, true, true, false)));
    return labels;
  }

  @Test
  void labelsVouchForChangesLikeThemselves() {
    assertThat(least(goodMerges(), 50, 0.6, true)).isGreaterThan(30);
  }

  @Test
  void labelsSayNothingOfSurerPairsOrOfTheOtherDirection() {
    assertThat(least(goodMerges(), 50, 0.01, true)).isLessThan(-50);
    assertThat(least(goodMerges(), 50, 0.8, false)).isLessThan(-20);
  }

  @Test
  void aFewLabelsDoNotVouchForThousandsOfChanges() {
    assertThat(least(goodMerges(), 5000, 0.6, true)).isNegative();
  }

  @Test
  void wrongChangesOfVerdictCountAgainst() {
    List<Tested> labels = goodMerges();
    labels.addAll(nCopies(12, new Tested(0.6, true, false, false)));
    assertThat(least(labels, 50, 0.6, true)).isNegative();
  }

  @Test
  void correctionsAloneVouchForNothing() {
    List<Tested> labels = new ArrayList<>(nCopies(20, new Tested(0.6, true, true, false)));
    labels.addAll(nCopies(5, new Tested(0.9, false, false, false)));
    assertThat(new ChangeEvidence(labels, OLD).isHandPicked()).isTrue();
    assertThat(least(labels, 50, 0.6, true)).isNegative();
  }

  @Test
  void anAuditVouchesEvenAmongCorrections() {
    List<Tested> labels = new ArrayList<>(nCopies(20, new Tested(0.6, true, true, false)));
    labels.addAll(nCopies(20, new Tested(0.999, false, false, false)));
    assertThat(least(labels, 100, 0.999, false)).isNegative();
    assertThat(new ChangeEvidence(labels, OLD).mended()).isZero();
    labels.addAll(nCopies(10, new Tested(0.999, false, false, true)));
    assertThat(least(labels, 100, 0.999, false)).isPositive();
    assertThat(new ChangeEvidence(labels, OLD).mended()).isEqualTo(20);
  }

  private static double least(List<Tested> labels, int changes, double oldScore, boolean merge) {
    ChangeEvidence.Gain gain =
        new ChangeEvidence(labels, OLD).gain(nCopies(changes, oldScore), merge);
    return gain.mean() - Math.sqrt(gain.variance());
  }
}
