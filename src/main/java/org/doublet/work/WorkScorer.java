package org.doublet.work;

import com.carrotsearch.hppc.BitMixer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.score.PairScorer;
import org.doublet.score.ScoreExplanation;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;
import org.doublet.text.WordLists;

/** Scores whether two records that are not copies are of one work. */
public final class WorkScorer implements PairScorer {
  /** The score from which two records are linked. */
  public static final double THRESHOLD = 0.7;

  /** Raised whenever a rule changes, so that saved links are scored again. */
  private static final int RULES_VERSION = 6;

  /** A retitled paper ranks below one that kept its title. */
  private static final double MOST_RETITLED = 0.96;

  private final Profile profile;
  private final RetitlingFeatures features;
  private final RetitlingModel retitling;
  private final long digest;

  public WorkScorer(Profile profile) {
    this(profile, RetitlingModel.SHIPPED);
  }

  public WorkScorer(Profile profile, RetitlingModel retitling) {
    this.profile = profile;
    this.retitling = retitling;
    features = new RetitlingFeatures(profile);
    digest =
        List.of(RULES_VERSION, WordLists.digest(), WorkWords.digest(), retitling.weights())
            .hashCode();
  }

  /** The judge of the pairs that a judge of editions does not take for copies. */
  public ThresholdedScorer judgeBeside(ThresholdedScorer ofEditions) {
    return new ThresholdedScorer(
        this::link, BitMixer.mix64(ofEditions.digest() + digest), THRESHOLD, THRESHOLD);
  }

  /** Nobody is asked about doubtful works, so only links are worth keeping. */
  private double link(PreparedRecord a, PreparedRecord b) {
    double score = score(a, b);
    return score >= THRESHOLD ? score : 0;
  }

  @Override
  public double score(PreparedRecord a, PreparedRecord b) {
    return score(new WorkTraits(a), new WorkTraits(b));
  }

  double score(WorkTraits a, WorkTraits b) {
    if (WorkTraits.haveNothingInCommon(a.record(), b.record())) {
      return 0;
    }
    WorkVerdict verdict = WorkRules.judge(a, b);
    return verdict == WorkVerdict.RETITLED
        ? features
            .of(a.record(), b.record())
            .map(known -> Math.min(MOST_RETITLED, retitling.probability(known)))
            .orElse(0.0)
        : verdict.score;
  }

  @Override
  public ScoreExplanation explain(PreparedRecord a, PreparedRecord b) {
    double score = score(a, b);
    WorkVerdict verdict = WorkRules.judge(new WorkTraits(a), new WorkTraits(b));
    if (score < THRESHOLD && (verdict == WorkVerdict.RETITLED || verdict.score > 0)) {
      verdict = WorkVerdict.TOO_UNLIKE;
    }
    PairMeasurer measurer =
        new PairMeasurer(profile, WordFrequencies.EMPTY, VenueTable.EMPTY, RecordReading.CATALOGUE);
    Map<String, Double> similarities = new LinkedHashMap<>();
    PairMeasurer.Measurement pair = measurer.measure(a, b);
    profile
        .comparedFields()
        .forEach(field -> similarities.put(field.name(), pair.similarity(field)));
    similarities.values().removeIf(similarity -> similarity.isNaN());
    List<Role> deciding =
        score < THRESHOLD ? List.of(verdict.role) : List.of(verdict.role, Role.AUTHORS);
    return new ScoreExplanation(
        score,
        similarities,
        deciding.stream()
            .flatMap(role -> profile.field(role).stream())
            .map(FieldSpec::name)
            .toList(),
        verdict.reason);
  }
}
