package org.doublet.tools.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.MatchTally;
import org.doublet.learn.forest.PlattScaling;
import org.doublet.score.Model;
import org.doublet.score.feature.Veto;
import org.doublet.tools.data.Dataset;

/** The data that is labelled pair by pair, as JSON Lines of {@code {a, b, duplicate}}. */
final class PairFiles {
  static final List<String> NAMES = List.of("dblp-acm", "dblp-scholar");

  /** The training file whose classes are as blocking left them. */
  private static final String UNBALANCED = "dblp-acm-train";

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

  /** A forest that has seen a training file and nothing else. */
  static Model train(String name) {
    List<LabelledPair> pairs = read(name + "-train");
    // A class-balanced file overstates the odds of a duplicate, so its threshold must be higher.
    double odds = odds(pairs) / odds(read(UNBALANCED));
    List<TrainingExample> examples = ExampleMaker.of(pairs, 1, List.of());
    ExpertForests forests = ExpertForests.train(examples, ModelRecipe.ARTICLES.experts());
    return new Model(
        name,
        odds / (1 + odds),
        0.12,
        forests.scoring(List.of(new PlattScaling(1, 0)), EnumSet.allOf(Veto.class)));
  }

  /** The F1 of verdicts on labelled pairs, given in the same order. */
  static double f1(List<LabelledPair> pairs, List<Boolean> verdicts) {
    List<Integer> all = IntStream.range(0, pairs.size()).boxed().toList();
    return MatchTally.of(all, verdicts::get, i -> pairs.get(i).duplicate()).f1();
  }

  private static double odds(List<LabelledPair> pairs) {
    double duplicates = pairs.stream().filter(LabelledPair::duplicate).count();
    return duplicates / (pairs.size() - duplicates);
  }
}
