package org.doublet.tools.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.doublet.tools.data.Dataset;

/** Model-written pairs that deduplicators get wrong. No model is trained on them. */
public final class HardCases {
  private static final Path FOLDER = Path.of("src/test/resources/org/doublet/score/feature");

  private HardCases() {}

  /** The cases that need no knowledge of library catalogues. */
  public static List<JsonNode> general() {
    return read("hard-cases", "more-cases");
  }

  /** Each has the records {@code a} and {@code b}, {@code duplicate} and {@code why}. */
  public static List<JsonNode> all() {
    return read(
        "hard-cases",
        "more-cases",
        "catalogue-cases",
        "more-catalogue-cases",
        "material-cases",
        "more-material-cases");
  }

  private static List<JsonNode> read(String... files) {
    return Stream.of(files)
        .flatMap(file -> Dataset.jsonLines(FOLDER.resolve(file + ".jsonl")).stream())
        .toList();
  }
}
