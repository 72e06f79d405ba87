package org.doublet.tools.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.MatchTally;
import org.doublet.tools.data.Dataset;

/** The data that is labelled pair by pair, as JSON Lines of {@code {a, b, duplicate}}. */
final class PairFiles {
  static final List<String> NAMES = List.of("dblp-acm", "dblp-scholar");

  private PairFiles() {}

  static List<LabelledPair> read(String file) {
    List<LabelledPair> pairs = new ArrayList<>();
    for (JsonNode line : Dataset.jsonLines(Dataset.root().resolve("pairs/" + file + ".jsonl"))) {
      pairs.add(
          new LabelledPair(
              Dataset.toRecord("a" + pairs.size(), line.get("a")),
              Dataset.toRecord("b" + pairs.size(), line.get("b")),
              line.get("duplicate").asBoolean()));
    }
    return pairs;
  }

  /** The F1 of verdicts on labelled pairs, given in the same order. */
  static double f1(List<LabelledPair> pairs, List<Boolean> verdicts) {
    List<Integer> all = IntStream.range(0, pairs.size()).boxed().toList();
    return MatchTally.of(all, verdicts::get, i -> pairs.get(i).duplicate()).f1();
  }
}
