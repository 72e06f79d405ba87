package org.doublet.crowd;

import java.util.List;
import java.util.stream.Stream;
import org.doublet.learn.AskedPairs;

/** One record shown against others. Each candidate gets an answer of its own. */
public record ReviewTask(String anchor, List<String> candidates, Question.Reason reason) {

  /** The task that asks about one pair. */
  public static ReviewTask of(RecordPair pair, Question.Reason reason) {
    return new ReviewTask(pair.a(), List.of(pair.b()), reason);
  }

  public List<RecordPair> pairs() {
    return candidates.stream().map(candidate -> new RecordPair(anchor, candidate)).toList();
  }

  /** Notes its pairs as sampled, unless somebody's report brought them up. */
  public void rememberIn(AskedPairs asked) {
    if (reason != Question.Reason.REPORTED) {
      candidates.forEach(candidate -> asked.remember(anchor, candidate));
    }
  }

  /** The anchor, then the candidates. */
  public List<String> ids() {
    return Stream.concat(Stream.of(anchor), candidates.stream()).toList();
  }
}
