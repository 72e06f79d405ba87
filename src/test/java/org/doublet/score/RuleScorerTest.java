package org.doublet.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.doublet.score.RecordShorthand.prepared;

import java.util.List;
import java.util.Map;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.junit.jupiter.api.Test;

class RuleScorerTest {
  private static final Map<String, String> FUZZY =
      Map.of("kind", "text", "comparator", "jaro-winkler");
  private static final Profile NEWSPAPERS =
      Profile.parse(
          Map.of(
              "fields",
              Map.of(
                  "headline",
                  FUZZY,
                  "sub",
                  FUZZY,
                  "state",
                  "exact",
                  "city",
                  "exact",
                  "page",
                  "exact"),
              "keys",
              List.of("state+city"),
              "rules",
              Map.of(
                  "headline", 0.9,
                  "sub", Map.of("atLeast", 0.9, "missingAgrees", true),
                  "state", 1,
                  "city", 1,
                  "page", 1)));
  private static final Model MODEL = Model.fromJson(Model.initial(NEWSPAPERS).toJson());
  private static final PairScorer SCORER = MODEL.scorer(NEWSPAPERS);
  private static final PreparedRecord STORY = story("Harbour strike ends", "");

  @Test
  void fiveOfFiveIsADuplicateThoughBothLackASubheadline() {
    assertThat(SCORER.score(STORY, story("Harbor Strike Ends", ""))).isEqualTo(MODEL.threshold());
  }

  @Test
  void fourOfFiveIsDoubtfulAndNamesTheRuleThatFailed() {
    ScoreExplanation why = SCORER.explain(STORY, story("Harbour strike ends", "Dockers return"));
    assertThat(why.score()).isLessThan(MODEL.threshold()).isGreaterThanOrEqualTo(MODEL.doubt());
    assertThat(why.decidedBy()).containsExactly("sub");
    assertThat(why.reason()).isEqualTo("4 of 5 rules agree");
  }

  @Test
  void rulesDoNotFitAnotherProfile() {
    assertThatThrownBy(() -> MODEL.scoring().checkFits(Profile.bibliographic()))
        .hasMessageContaining("names no compared field");
  }

  private static PreparedRecord story(String headline, String sub) {
    return prepared(
        NEWSPAPERS, "headline", headline, "sub", sub, "state", "OH", "city", "Toledo", "page", "1");
  }
}
