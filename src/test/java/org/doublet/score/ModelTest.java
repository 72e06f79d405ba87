package org.doublet.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.doublet.score.RecordShorthand.prepared;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.feature.Objection;
import org.doublet.score.feature.VenueTable;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final List<PreparedRecord> RECORDS =
      Dataset.example().records().stream().limit(40).map(PROFILE::prepare).toList();
  private static final String SMALL =
      """
      {"format": 1, "name": "small", "threshold": 0.7, "doubt": 0.2,
       "scorer": {"kind": "forest", "ignoredVetoes": ["other-place"], "forest": {"bias": 0, "trees": [
         ["title_letters <= 0.9 or missing", 0, -4, ["year_distance <= 0.5", 1, 4, -3]]]},
         "base": {"fields": ["title"], "scorer": {"kind": "weighted", "weights": {"title": 1}}}},
       "seenLabels": ["a1 same 0.9000", "b2 different inherited"]}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"general", "articles", "citations", "books", "weighted"})
  void shippedModelsScoreSymmetricallyAndSurviveTheirFile(String name) {
    Model model = Model.shipped(name);
    Model copy = Model.fromJson(model.toJson());
    assertThat(copy.toJson()).isEqualTo(model.toJson());
    for (PreparedRecord a : RECORDS) {
      for (PreparedRecord b : RECORDS) {
        assertThat(model.scorer(PROFILE).score(a, b))
            .isBetween(0.0, 1.0)
            .isEqualTo(copy.scorer(PROFILE).explain(b, a).score());
      }
    }
  }

  @Test
  void theDigestFollowsScoresButNotNameOrThreshold() {
    Model model = Model.fromJson(SMALL);
    VenueTable venues = new VenueTable(List.of(new VenueTable.Venue("V", List.of("v", "w"))), 1, 0);
    assertThat(model.withName("other").withThreshold(0.1).scoreDigest())
        .isEqualTo(model.scoreDigest());
    assertThat(model.withVenues(venues).scoreDigest()).isNotEqualTo(model.scoreDigest());
    assertThat(Model.fromJson(SMALL.replace("-3", "-2")).scoreDigest())
        .isNotEqualTo(model.scoreDigest());
  }

  @Test
  void aForestNamesTheFieldThatDecided() {
    PairScorer scorer = Model.fromJson(SMALL).scorer(PROFILE);
    String title = "Glacial retreat in the Ruwenzori mountains";
    PreparedRecord paper = prepared(PROFILE, "title", title, "year", "1990");
    ScoreExplanation later =
        scorer.explain(paper, prepared(PROFILE, "title", title, "year", "1999"));
    assertThat(later.score()).isEqualTo(Forest.sigmoid(-3));
    assertThat(later.decidedBy()).containsExactly("year");
    assertThat(scorer.explain(paper, paper).decidedBy()).containsExactly("year", "title");
  }

  @Test
  void aVetoKeepsAPairApartUntilItIsIgnored() {
    ScoreExplanation vetoed = ofTwoEditions(Model.fromJson(SMALL));
    assertThat(vetoed.score()).isBetween(0.09, 0.1);
    assertThat(vetoed.decidedBy()).containsExactly("edition");
    Model lenient = Model.fromJson(SMALL.replace("other-place", "other-edition"));
    assertThat(ofTwoEditions(lenient).score()).isEqualTo(Forest.sigmoid(4));
  }

  @Test
  void aModelIsUnaffectedByAnObjectionThatItDoesNotName() {
    ScoreExplanation unnamed = ofTwoEditions(naming("'other-issue': 'final'"));
    assertThat(unnamed.score()).isEqualTo(Forest.sigmoid(4));
    assertThat(unnamed.objections()).isEmpty();
    ScoreExplanation named = ofTwoEditions(naming("'other-edition': 'final'"));
    assertThat(named.objections()).containsExactly(Objection.OTHER_EDITION);
    assertThat(named.onlyObjected()).isTrue();
  }

  @Test
  void aModelOfFormatOneIsWrittenWithTheVetoesThatItHad() {
    Model old = Model.fromJson(SMALL);
    assertThat(old.toJson())
        .contains("\"format\": 2", "\"other-edition\": \"veto\"")
        .doesNotContain("other-medium");
    Model copy = Model.fromJson(old.toJson());
    assertThat(copy.toJson()).isEqualTo(old.toJson());
    assertThat(copy.scoreDigest()).isEqualTo(old.scoreDigest());
    assertThat(ofTwoEditions(copy)).isEqualTo(ofTwoEditions(old));
    assertThat(((ForestScoring) copy.scoring()).policy().ignored())
        .containsExactly(Objection.OTHER_PLACE);
  }

  @Test
  void theDigestFollowsTheForceOfEachObjection() {
    assertThat(List.of("weighed", "final", "veto", "ignored"))
        .map(force -> naming("'other-edition': '" + force + "'").scoreDigest())
        .doesNotHaveDuplicates()
        .doesNotContain(naming("'other-issue': 'final'").scoreDigest());
    assertThat(naming("'notice': 'final', 'other-issue': 'weighed'").scoreDigest())
        .isEqualTo(naming("'other-issue': 'weighed', 'notice': 'final'").scoreDigest());
  }

  private static Model naming(String objections) {
    String named = ("'objections': {" + objections + "}, 'ignoredVetoes'").replace('\'', '"');
    return Model.fromJson(
        SMALL.replace("\"format\": 1", "\"format\": 2").replace("\"ignoredVetoes\"", named));
  }

  private static ScoreExplanation ofTwoEditions(Model model) {
    String title = "Glacial retreat in the Ruwenzori mountains";
    return model
        .scorer(PROFILE)
        .explain(
            prepared(PROFILE, "title", title, "year", "1990", "edition", "2nd"),
            prepared(PROFILE, "title", title, "year", "1990", "edition", "3rd"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "format": 1    | "format": 3     | 'format' is 3, but this version of Doublet reads formats up to 2
          "format": 1,   | ``              | this is not a model file
          "small"        | "a/b"           | 'name' is 1 to 80 letters
          0.7            | 0               | 'threshold' must be above 0
          0.7            | "high"          | 'threshold' must be a number from 0 to 1
          0.2            | 0.9             | 'doubt' must be from 0 to the threshold
          "doubt"        | "dout"          | 'dout' is unknown
          "kind": "for   | "kind": "nofor  | 'scorer.kind' must be forest, weighted or rules
          other-place    | moon            | 'scorer.ignoredVetoes' must be one of
          year_distance  | shoe_size       | trees[0]: unknown feature 'shoe_size'
          <= 0.5         | > 0.5           | a split must be [test, mean, then, else]
          -3             | 1e999           | a leaf must be a number
          {"title": 1}   | {"title": -1}   | 'scorer.base.scorer.weights.title' must be a number
          {"title": 1}   | {"title": 0}    | needs a weight above 0
          a1 same        | a1 maybe        | 'seenLabels' is written by training
          "bias": 0,     | "bias": 0,,     | The model is not JSON
          """)
  void aMalformedModelIsRefusedWithTheCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> Model.fromJson(SMALL.replace(right, wrong)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedFileIsRefusedOrElseScores() {
    List<String> tokens = List.of(SMALL.split("(?<=[\\[\\]{}:,])|(?=[\\[\\]{}:,])"));
    List<String> odd = List.of("null", "[]", "{}", "-1", "1e40", "\"\"", "true", "", "0.5");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      List<String> damaged = new ArrayList<>(tokens);
      List<String> spares = random.nextBoolean() ? odd : tokens;
      damaged.set(random.nextInt(tokens.size()), spares.get(random.nextInt(spares.size())));
      try {
        Model model = Model.fromJson(String.join("", damaged));
        assertThat(model.scorer(PROFILE).explain(RECORDS.get(0), RECORDS.get(1)).score())
            .isBetween(0.0, 1.0);
      } catch (IllegalArgumentException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(2000, 2999);
  }
}
