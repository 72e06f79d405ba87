package org.doublet.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.doublet.audit.AuditSample.Drawn;
import org.doublet.crowd.RecordPair;

/** A sample with what people have said of it so far. */
public final class AuditAnswers {
  private final AuditSample sample;
  private final Map<RecordPair, Boolean> same;
  private final int[] answered;

  /** Takes whether pairs are the same. Those that are not in the sample do not count. */
  public AuditAnswers(AuditSample sample, Map<RecordPair, Boolean> same) {
    this.sample = sample;
    this.same = same;
    answered = new int[sample.strata().size()];
    answered().forEach(merge -> answered[merge.stratum()]++);
  }

  /** The pairs without an answer, in the order to ask them. */
  public List<Drawn> open() {
    return sample.pairs().stream().filter(merge -> !same.containsKey(merge.pair())).toList();
  }

  public List<Drawn> answered() {
    return sample.pairs().stream().filter(merge -> same.containsKey(merge.pair())).toList();
  }

  public List<Drawn> wrong() {
    return sample.pairs().stream().filter(this::isWrong).toList();
  }

  boolean isWrong(Drawn merge) {
    return !same.getOrDefault(merge.pair(), true);
  }

  /** How many merges an answered one stands for. */
  double weight(Drawn merge) {
    return (double) sample.strata().get(merge.stratum()) / answered[merge.stratum()];
  }

  /**
   * The wrong merges that were found, plus those to expect among the rest. In a group of more than
   * two, one stray record can sit in two wrong merges, so the lower end counts those as a half.
   */
  public HiddenWorks hidden() {
    HiddenWorks merges = count(merge -> 1);
    int low = count(merge -> merge.groupSize() > 2 ? 0.5 : 1).low();
    return new HiddenWorks(merges.estimate(), Math.min(low, merges.low()), merges.high());
  }

  private HiddenWorks count(ToDoubleFunction<Drawn> worksOfAMistake) {
    double[] wrong = new double[answered.length];
    wrong().forEach(merge -> wrong[merge.stratum()] += worksOfAMistake.applyAsDouble(merge));
    double found = Arrays.stream(wrong).sum();
    int answers = Arrays.stream(answered).sum();
    int unasked = 0;
    double expected = 0;
    double spread = 0;
    for (int stratum = 0; stratum < answered.length; stratum++) {
      int rest = sample.strata().get(stratum) - answered[stratum];
      double rate =
          answered[stratum] == 0
              ? found / Math.max(1, answers)
              : wrong[stratum] / answered[stratum];
      unasked += rest;
      expected += rest * rate;
      spread += (double) rest * rest / Math.max(1, answered[stratum]);
    }
    // Kish's effective size: unequal weights make the answers worth fewer.
    double worth = unasked == 0 ? 0 : (double) unasked * unasked / spread;
    return HiddenWorks.of((int) Math.ceil(found), unasked, expected, Math.min(worth, answers));
  }
}
