package org.doublet.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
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
  private static final int MEMBERS_COMPARED = 3;

  static GroupChanges of(Corpus corpus, Grouping whole, Grouping cut, ThresholdedScorer judge) {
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
          seams.add(meanScore(largest, members(part, corpus, reader), judge));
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
        .limit(MEMBERS_COMPARED)
        .map(doc -> reader.entry(doc).decode(corpus.profile()))
        .toList();
  }

  private static double meanScore(
      List<PreparedRecord> some, List<PreparedRecord> others, ThresholdedScorer judge) {
    return some.stream()
        .flatMapToDouble(a -> others.stream().mapToDouble(b -> judge.scorer().applyAsDouble(a, b)))
        .average()
        .orElseThrow();
  }
}
