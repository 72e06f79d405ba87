package org.doublet.score.feature;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.profile.TestRecords;
import org.doublet.score.Model;
import org.doublet.tools.accuracy.CollectionGrouper;
import org.doublet.tools.accuracy.HardCases;
import org.doublet.tools.accuracy.LabelledCollection;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Mistakes that deduplicators make. The shipped models were not trained on these pairs. */
class HardCasesTest {
  private static final Profile PROFILE = Profile.bibliographic();

  @TestFactory
  Stream<DynamicTest> theDefaultModelGetsEachRight() {
    return cases(Model.initial(PROFILE), HardCases.all());
  }

  @TestFactory
  Stream<DynamicTest> articlesGetsTheGeneralOnesRight() {
    return cases(Model.shipped("articles"), HardCases.general());
  }

  private static Stream<DynamicTest> cases(Model model, List<JsonNode> cases) {
    return cases.stream()
        .map(pair -> DynamicTest.dynamicTest(pair.get("why").asText(), () -> check(pair, model)));
  }

  @Test
  void aBareRecordDoesNotChainTwoPartsTogether() {
    List<SourceRecord> records =
        Stream.of("", ". Part I", ". Part II")
            .map(
                part ->
                    TestRecords.of(
                        "title",
                        "Fatigue cracks in welded aluminium frames under cyclic load" + part,
                        "authors",
                        "Demir, Selin; Novak, Jiri",
                        "year",
                        "2009",
                        "venue",
                        "Light Structures"))
            .map(record -> new SourceRecord(record.values("title").get(0), record.fields()))
            .toList();
    for (String name : List.of("general", "articles", "citations", "books")) {
      Model lenient = Model.shipped(name).withThreshold(0.2);
      assertThat(group(records, lenient)).as(name).allMatch(group -> group.size() < 3);
    }
  }

  /** Through keys and clustering too: a right score is of no use to a pair that never meets. */
  private static void check(JsonNode pair, Model model) {
    List<SourceRecord> records =
        List.of(Dataset.toRecord("a", pair.get("a")), Dataset.toRecord("b", pair.get("b")));
    boolean duplicate = pair.get("duplicate").asBoolean();
    double score =
        model
            .scorer(PROFILE)
            .score(PROFILE.prepare(records.get(0)), PROFILE.prepare(records.get(1)));
    assertThat(score >= model.threshold()).as("score %.2f", score).isEqualTo(duplicate);
    assertThat(group(records, model)).hasSize(duplicate ? 1 : 0);
  }

  private static List<List<String>> group(List<SourceRecord> records, Model model) {
    return CollectionGrouper.inMemory(new LabelledCollection("", records, Map.of(), PROFILE))
        .groups(model);
  }
}
