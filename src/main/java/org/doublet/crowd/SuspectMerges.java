package org.doublet.crowd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.doublet.group.Corpus;
import org.doublet.group.DocFingerprints;
import org.doublet.group.Grouping;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.MergeLikeness;
import org.doublet.learn.MergeLikeness.Measured;
import org.doublet.learn.SurePairs.Sampled;
import org.doublet.profile.PreparedRecord;

/** The links inside groups that resemble the merges which people found wrong. */
final class SuspectMerges {
  /** Questions are chosen again after each answer, so a large collection is only sampled. */
  private static final int MOST_LINKS = 4000;

  private final Map<Integer, Double> byLink = new HashMap<>();

  SuspectMerges(
      Corpus corpus,
      ScoredLinks links,
      Grouping grouping,
      ThresholdedScorer judge,
      List<ObservedDoubt.Checked> labels,
      int round) {
    if (labels.stream()
        .noneMatch(label -> judge.isDuplicate(label.pair().score()) && !label.duplicate())) {
      return;
    }
    MergeLikeness likeness = new MergeLikeness(corpus.profile());
    List<Measured> wrong = new ArrayList<>();
    List<Measured> right = new ArrayList<>();
    labels.stream()
        .filter(label -> judge.isDuplicate(label.pair().score()))
        .forEach(label -> (label.duplicate() ? right : wrong).add(likeness.measure(label.pair())));
    Corpus.Reader reader = corpus.reader();
    List<Integer> drawn = draw(corpus, links, grouping, judge, round);
    List<Measured> merges = new ArrayList<>();
    for (int link : drawn) {
      PreparedRecord a = reader.entry(links.first(link)).decode(corpus.profile());
      PreparedRecord b = reader.entry(links.second(link)).decode(corpus.profile());
      merges.add(likeness.measure(new Sampled(a, b, links.score(link))));
    }
    double[] suspicions = MergeLikeness.suspicions(wrong, right, merges);
    for (int i = 0; i < suspicions.length; i++) {
      byLink.put(drawn.get(i), suspicions[i]);
    }
  }

  /** By fingerprints, so that the order of the docs plays no part. Each round draws others. */
  private static List<Integer> draw(
      Corpus corpus, ScoredLinks links, Grouping grouping, ThresholdedScorer judge, int round) {
    return IntStream.range(0, links.size())
        .filter(link -> judge.isDuplicate(links.score(link)))
        .filter(link -> grouping.areTogether(links.first(link), links.second(link)))
        .mapToLong(link -> ((long) lot(corpus, links, link, round) << Integer.SIZE) | link)
        .sorted()
        .limit(MOST_LINKS)
        .mapToObj(ranked -> (int) ranked)
        .toList();
  }

  private static int lot(Corpus corpus, ScoredLinks links, int link, int round) {
    DocFingerprints fingerprints = corpus.fingerprints();
    return MurmurHash3.hash32(
        fingerprints.get(links.first(link)) + fingerprints.get(links.second(link)), round);
  }

  /** From 0 to 1: how likely a link is to be another such mistake. */
  double of(int link) {
    return byLink.getOrDefault(link, 0.0);
  }
}
