package org.doublet.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;

/**
 * The groups of one grouping that another does not keep whole. Seen from a new model's groups these
 * are merges; seen from today's they are splits.
 *
 * @param groups how many there are
 * @param seams for each of their parts but the largest, its score against that one
 */
record GroupChanges(int groups, List<Double> seams) {
  private static final int MEMBERS_READ = 256;

  /** Clustering asks as many, and the most complete ones too. */
  private static final int MEMBERS_COMPARED = 6;

  static GroupChanges merges(GroupedCollection today, Grouping next, ThresholdedScorer judge) {
    return of(today.corpus(), next, today.grouping(), judge, false);
  }

  static GroupChanges splits(GroupedCollection today, Grouping next, ThresholdedScorer judge) {
    return of(today.corpus(), today.grouping(), next, judge, true);
  }

  private static GroupChanges of(
      Corpus corpus, Grouping whole, Grouping cut, ThresholdedScorer judge, boolean joinedToday) {
    Corpus.Reader reader = corpus.reader();
    List<Double> seams = new ArrayList<>();
    int groups = 0;
    BitSet visited = new BitSet();
    for (int doc = 0; doc < corpus.fingerprints().size(); doc++) {
      int group = whole.groupOf(doc);
      if (group == Grouping.ALONE || visited.get(group)) {
        continue;
      }
      visited.set(group);
      List<List<Integer>> parts = parts(whole.docs(group), cut);
      if (parts.size() > 1) {
        groups++;
        List<PreparedRecord> largest = members(parts.get(0), corpus, reader);
        for (List<Integer> part : parts.subList(1, parts.size())) {
          seams.add(seam(largest, members(part, corpus, reader), judge, joinedToday));
        }
      }
    }
    return new GroupChanges(groups, seams);
  }

  /** The largest first. */
  private static List<List<Integer>> parts(int[] docs, Grouping cut) {
    Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
    for (int doc : docs) {
      int part = cut.groupOf(doc) == Grouping.ALONE ? ~doc : cut.groupOf(doc);
      parts.computeIfAbsent(part, unused -> new ArrayList<>()).add(doc);
    }
    return parts.values().stream().sorted(Comparator.comparingInt(part -> -part.size())).toList();
  }

  private static List<PreparedRecord> members(
      List<Integer> docs, Corpus corpus, Corpus.Reader reader) {
    return docs.stream()
        .limit(MEMBERS_READ)
        .map(doc -> reader.entry(doc).decode(corpus.profile()))
        .sorted(Comparator.comparingInt(PreparedRecord::completeness).reversed())
        .limit(MEMBERS_COMPARED)
        .toList();
  }

  /**
   * The mean score, unless today's groups go against it. Then one pair decided: the worst kept the
   * parts apart, or the best joined them. Labels can test such a pair, but not a mean.
   */
  private static double seam(
      List<PreparedRecord> some,
      List<PreparedRecord> others,
      ThresholdedScorer judge,
      boolean joinedToday) {
    DoubleSummaryStatistics scores =
        some.stream()
            .flatMapToDouble(
                a -> others.stream().mapToDouble(b -> judge.scorer().applyAsDouble(a, b)))
            .summaryStatistics();
    if (judge.isDuplicate(scores.getAverage()) == joinedToday) {
      return scores.getAverage();
    }
    return joinedToday ? scores.getMax() : scores.getMin();
  }
}
