package org.doublet.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.doublet.score.RecordShorthand.prepared;

import java.util.Map;
import org.doublet.input.InputReader;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.feature.VenueTable;
import org.doublet.tools.solr.Json;
import org.junit.jupiter.api.Test;

class WeightedScorerTest {
  private static final Profile SHOP =
      Profile.parse(
          Map.of(
              "defaults",
              false,
              "fields",
              Map.of(
                  "name", "title",
                  "colour", "exact",
                  "maker_s", "exact",
                  "maker_txt", "exact",
                  "sales", "number")));
  private static final PreparedRecord RED = prepared(SHOP, "name", "Garden chair", "colour", "red");
  private static final PreparedRecord BLUE =
      prepared(SHOP, "name", "Garden chair", "colour", "blue", "sales", "1000");

  @Test
  void theScoreIsAGeometricMeanTemperedByTheFloor() {
    PairScorer scorer = scorer("'weights': {'title': 3, 'colour': 1}, 'floor': 0.0625");
    assertThat(scorer.score(RED, BLUE)).isCloseTo(0.5, within(1e-9));
    assertThat(scorer.explain(RED, BLUE).decidedBy()).containsExactly("colour");
    assertThat(scorer.explain(RED, BLUE).similarities())
        .isEqualTo(Map.of("name", 1.0, "colour", 0.0));
  }

  @Test
  void missingFieldsDropOutAndNothingInCommonScoresZero() {
    PairScorer scorer = scorer("'weights': {'title': 1, 'colour': 1}");
    assertThat(scorer.score(RED, prepared(SHOP, "name", "Garden chair"))).isEqualTo(1);
    assertThat(scorer.score(RED, prepared(SHOP, "sales", "3"))).isZero();
  }

  @Test
  void attributeBoostsRaiseTheWeightOfSelectiveAndCommonFields() {
    PairScorer scorer =
        scorer(
            "'weights': {'title': 1, 'colour': 1}, 'floor': 0.0625,"
                + "'boosts': {'selectivity': 1, 'coverage': 0.5},"
                + "'statistics': {'title': {'selectivity': 1, 'coverage': 1}}");
    assertThat(scorer.score(RED, BLUE)).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void theEntityBoostFavoursPopularRecordsOnly() {
    String weights = "'weights': {'title': 1, 'colour': 1}";
    PairScorer boosted =
        scorer(weights + ", 'boosts': {'popularity': 0.5, 'popularityField': 'sales'}");
    double plain = scorer(weights).score(RED, BLUE);
    assertThat(boosted.score(RED, BLUE)).isGreaterThan(plain).isEqualTo(boosted.score(BLUE, RED));
    assertThat(boosted.score(RED, prepared(SHOP, "name", "Garden chair", "colour", "blue")))
        .isEqualTo(plain);
  }

  @Test
  void fieldsWithLikeLabelsStandForEachOther() {
    PairScorer scorer = scorer("'weights': {'title': 1, 'maker': 1}");
    PreparedRecord acme = prepared(SHOP, "name", "Garden chair", "maker_s", "Acme");
    PreparedRecord other = prepared(SHOP, "name", "Garden chair", "maker_txt", "Bolt");
    assertThat(scorer.score(acme, prepared(SHOP, "name", "Garden chair", "maker_txt", "ACME")))
        .isEqualTo(1);
    assertThat(scorer.score(acme, other)).isLessThan(0.5).isEqualTo(scorer.score(other, acme));
  }

  @Test
  void labelsAreAlignedByNeedlemanWunsch() {
    assertThat(FieldLabels.similarity("Maker", "maker")).isEqualTo(1);
    assertThat(FieldLabels.similarity("color", "colour")).isCloseTo(0.9, within(1e-9));
    assertThat(FieldLabels.similarity("state", "date")).isLessThan(FieldLabels.ALIKE);
    assertThat(FieldLabels.similarity("", "city")).isZero();
  }

  @Test
  void aWeightThatFitsNoFieldIsNamed() {
    assertThatThrownBy(() -> scoring("'weights': {'title': 1, 'price': 1}").checkFits(SHOP))
        .hasMessageContaining("'price' matches no compared field");
  }

  private static PairScorer scorer(String settings) {
    return scoring(settings).scorer(SHOP, VenueTable.EMPTY);
  }

  private static ScoringMethod scoring(String settings) {
    String json = "{'kind': 'weighted', " + settings + "}";
    return ScoringMethod.fromJson(InputReader.json(Json.parse(json.replace('\'', '"')), "test"));
  }
}
