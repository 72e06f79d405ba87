package org.doublet.cli.writing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a written file does not hold as it was given, for the user to read. */
public final class WritingNotes {
  private static final int MOST_NAMED_KEYS = 10;

  private final Map<String, Integer> lost = new LinkedHashMap<>();
  private final Map<String, Integer> differing = new LinkedHashMap<>();
  private final List<String> keys = new ArrayList<>();

  /** A record has a value for which the format has no place. */
  void lost(String name) {
    lost.merge(name, 1, Integer::sum);
  }

  /** A duplicate has another value than the record that is kept. */
  void differs(String name) {
    differing.merge(name, 1, Integer::sum);
  }

  void key(String change) {
    keys.add(change);
  }

  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (!lost.isEmpty()) {
      sentences.add(
          "Left out, as this format has no place for them (.jsonl and .csv keep every column): "
              + counts(lost));
    }
    if (!differing.isEmpty()) {
      sentences.add(
          "Values of duplicates that differ from the kept ones (--removed FILE keeps them): "
              + counts(differing));
    }
    if (!keys.isEmpty()) {
      sentences.add(
          "Keys that stood for two publications, and now cite one: %d, such as %s."
              .formatted(
                  keys.size(),
                  keys.stream().limit(MOST_NAMED_KEYS).collect(Collectors.joining(", "))));
    }
    return sentences;
  }

  private static String counts(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(count -> count.getKey() + " (" + count.getValue() + ")")
        .collect(Collectors.joining(", ", "", "."));
  }
}
