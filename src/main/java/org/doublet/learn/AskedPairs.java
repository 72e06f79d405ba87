package org.doublet.learn;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Remembers the pairs that were handed out as tasks, to tell their labels from those that people
 * volunteered. People volunteer what is wrong, so only answers to tasks show how often a model is.
 * Thread-safe.
 */
public final class AskedPairs {
  private static final int MOST_REMEMBERED = 50_000;

  /** With fewer known answers than these, the rest were probably asked before or elsewhere. */
  private static final int FEWEST_KNOWN = 5;

  private static final double LEAST_KNOWN_SHARE = 0.2;

  private final Set<Long> asked = new LinkedHashSet<>();

  public synchronized void remember(String a, String b) {
    if (asked.add(LabelledPair.hash(a, b)) && asked.size() > MOST_REMEMBERED) {
      asked.remove(asked.iterator().next());
    }
  }

  /** The same labels, with those that answer no task marked as volunteered if that can be told. */
  public synchronized List<LabelledPair> mark(List<LabelledPair> labels) {
    long known = labels.stream().filter(label -> asked.contains(label.hash())).count();
    if (known < Math.max(FEWEST_KNOWN, LEAST_KNOWN_SHARE * labels.size())) {
      return labels;
    }
    return labels.stream()
        .map(
            label ->
                asked.contains(label.hash()) ? label : label.from(LabelledPair.Origin.VOLUNTEERED))
        .toList();
  }
}
