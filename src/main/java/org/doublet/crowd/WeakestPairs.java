package org.doublet.crowd;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;

/**
 * Finds the least alike records of two groups. When a good link fails to join two groups, the
 * scorer is right about that link already: it is such a pair that it has to learn about.
 */
final class WeakestPairs {
  private static final int MEMBERS_READ = 256;
  private static final int MEMBERS_COMPARED = 6;

  private final Corpus corpus;
  private final Grouping grouping;
  private final ThresholdedScorer judge;
  private final Map<Integer, List<PreparedRecord>> fullest = new HashMap<>();

  WeakestPairs(Corpus corpus, Grouping grouping, ThresholdedScorer judge) {
    this.corpus = corpus;
    this.grouping = grouping;
    this.judge = judge;
  }

  /** Among the most complete members of two docs' groups, the pair that scores lowest above 0. */
  Optional<RecordPair> between(int first, int second) {
    Optional<RecordPair> weakest = Optional.empty();
    double lowest = judge.threshold();
    for (PreparedRecord a : fullest.computeIfAbsent(first, this::fullestMembers)) {
      for (PreparedRecord b : fullest.computeIfAbsent(second, this::fullestMembers)) {
        double score = judge.scorer().applyAsDouble(a, b);
        if (score > 0 && score < lowest && !a.id().equals(b.id())) {
          lowest = score;
          weakest = Optional.of(new RecordPair(a.id(), b.id()));
        }
      }
    }
    return weakest;
  }

  private List<PreparedRecord> fullestMembers(int doc) {
    int group = grouping.groupOf(doc);
    Corpus.Reader reader = corpus.reader();
    return Arrays.stream(group == Grouping.ALONE ? new int[] {doc} : grouping.docs(group))
        .limit(MEMBERS_READ)
        .mapToObj(member -> reader.entry(member).decode(corpus.profile()))
        .sorted(Comparator.comparingInt(PreparedRecord::completeness).reversed())
        .limit(MEMBERS_COMPARED)
        .toList();
  }
}
