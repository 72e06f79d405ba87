package org.doublet.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.doublet.group.MemoryCorpus;
import org.doublet.legacy.records.FirstFormat;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.work.WorksInMemory;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Invented pairs, each alone in a corpus, with the default model deciding copies. */
class WorkCasesTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final WorkScorer SCORER = new WorkScorer(PROFILE);

  static Stream<Named<JsonNode>> cases() {
    return Stream.of(
            "work/work-cases.jsonl",
            "score/feature/material-cases.jsonl",
            "score/feature/catalogue-cases.jsonl",
            "score/feature/more-catalogue-cases.jsonl")
        .flatMap(
            file -> Dataset.jsonLines(Path.of("src/test/resources/org/doublet", file)).stream())
        .filter(each -> each.has("work"))
        .map(each -> Named.of(each.get("why").asText(), each));
  }

  private static PreparedRecord side(JsonNode pair, String name) {
    return PROFILE.prepare(Dataset.toRecord(name, pair.get(name)));
  }

  private static boolean areOneWork(PreparedRecord a, PreparedRecord b) {
    return WorksInMemory.works(
            WorksInMemory.editions(new MemoryCorpus(PROFILE, List.of(a, b))), SCORER)
        .grouping()
        .areTogether(0, 1);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void joinsJustTheEditionsOfOneWork(JsonNode pair) {
    PreparedRecord a = side(pair, "a");
    PreparedRecord b = side(pair, "b");
    assertThat(areOneWork(a, b))
        .as("%s %s", pair.get("why"), SCORER.explain(a, b))
        .isEqualTo(pair.get("work").asBoolean());
    assertThat(SCORER.explain(b, a)).isEqualTo(SCORER.explain(a, b));
    assertThat(SCORER.explain(FirstFormat.of(a), b))
        .isEqualTo(SCORER.explain(b, FirstFormat.of(a)));
  }

  @Test
  void recordsOfTheFirstFormatTakePart() {
    for (String why :
        List.of(
            "A paperback adds",
            "The article drops the subtitle",
            "A retracted article is still",
            "A conference paper and its")) {
      JsonNode pair =
          cases()
              .filter(each -> each.getName().startsWith(why))
              .findFirst()
              .orElseThrow()
              .getPayload();
      PreparedRecord old = FirstFormat.of(side(pair, "b"));
      assertThat(SCORER.score(side(pair, "a"), old))
          .as(why)
          .isGreaterThan(SCORER.model().threshold());
      assertThat(SCORER.score(FirstFormat.of(side(pair, "a")), old))
          .as(why)
          .isGreaterThan(SCORER.model().threshold());
    }
  }
}
