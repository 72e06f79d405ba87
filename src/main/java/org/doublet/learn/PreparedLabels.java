package org.doublet.learn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.score.Model;
import org.doublet.score.PairScorer;
import org.doublet.score.SeenLabels;

/** Labelled pairs with their records prepared, each pair known by its position. */
final class PreparedLabels {
  private final Profile profile;
  private final List<LabelledPair> pairs;
  private final Map<SourceRecord, PreparedRecord> prepared = new HashMap<>();

  PreparedLabels(Profile profile, List<LabelledPair> pairs) {
    this.profile = profile;
    this.pairs = pairs;
  }

  Profile profile() {
    return profile;
  }

  int size() {
    return pairs.size();
  }

  int[] all() {
    return IntStream.range(0, size()).toArray();
  }

  LabelledPair pair(int example) {
    return pairs.get(example);
  }

  PreparedRecord first(int example) {
    return prepared.computeIfAbsent(pairs.get(example).a(), profile::prepare);
  }

  PreparedRecord second(int example) {
    return prepared.computeIfAbsent(pairs.get(example).b(), profile::prepare);
  }

  /** Takes one example. */
  interface Visitor {
    void visit(int example, PreparedRecord a, PreparedRecord b);
  }

  void forEach(DoubleConsumer progress, Visitor visitor) {
    for (int i = 0; i < size(); i++) {
      progress.accept((double) i / size());
      visitor.visit(i, first(i), second(i));
    }
  }

  boolean[] labels(int[] examples) {
    boolean[] labels = new boolean[examples.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = pairs.get(examples[i]).duplicate();
    }
    return labels;
  }

  /** The model's scores. A pair it was trained on gets its held-out score, or else NaN. */
  double[] unseenScores(Model model) {
    PairScorer scorer = model.scorer(profile);
    double[] scores = new double[size()];
    for (int i = 0; i < scores.length; i++) {
      SeenLabels.Seen seen = model.seenLabels().byPair().get(pair(i).hash());
      scores[i] = seen == null ? scorer.score(first(i), second(i)) : seen.heldOutScore();
    }
    return scores;
  }
}
