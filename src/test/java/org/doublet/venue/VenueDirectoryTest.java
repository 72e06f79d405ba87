package org.doublet.venue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.VenueTable.Venue;
import org.junit.jupiter.api.Test;

class VenueDirectoryTest {
  private static final VenueTable FUSED =
      new VenueTable(
          List.of(
              new Venue(
                  "Journal of Ecology",
                  List.of("journal of ecology", "j ecol", "ecology letters", "ecol lett")),
              new Venue("Oikos", List.of("oikos"))),
          0,
          0);

  private static VenueDirectory directory(VenueTable table, List<VenueDecision> decisions) {
    return new VenueDirectory(table, decisions, Map.of(), VenueFixture.WEIGHTS);
  }

  @Test
  void aSeparationSendsEachSpellingToTheSideItResembles() {
    VenueDirectory directory =
        directory(FUSED, List.of(new VenueDecision("J. Ecol.", "Ecology Letters", false)));

    assertThat(directory.spellingsOf("J Ecol")).containsExactly("journal of ecology", "j ecol");
    assertThat(directory.spellingsOf("Ecol. Lett."))
        .containsExactly("ecology letters", "ecol lett");
    assertThat(directory.canonicalName("Ecol. Lett.")).hasValue("Ecology Letters");
  }

  @Test
  void aJoinTakesWholeVenuesAndTheNameOfTheLarger() {
    VenueDirectory directory =
        directory(FUSED, List.of(new VenueDecision("Oikos", "Ecol. Lett.", true)));

    assertThat(directory.spellingsOf("Oikos")).hasSize(5);
    assertThat(directory.canonicalName("Oikos")).hasValue("Journal of Ecology");
  }

  @Test
  void aJoinThatASeparationForbidsIsReported() {
    VenueDecision last = new VenueDecision("B", "C", true);
    VenueDirectory directory =
        directory(
            VenueTable.EMPTY,
            List.of(new VenueDecision("A", "B", true), last, new VenueDecision("A", "C", false)));

    assertThat(directory.isContradicted(last)).isTrue();
    assertThat(directory.spellingsOf("A")).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void aCuratorsNameFindsItsVenue() {
    VenueDirectory directory =
        new VenueDirectory(
            FUSED, List.of(), Map.of("j ecol", "The Ecology Paper"), VenueFixture.WEIGHTS);

    assertThat(directory.canonicalName("Ecol Lett")).hasValue("The Ecology Paper");
    assertThat(directory.spellingsOf("The Ecology Paper")).hasSize(4);
  }

  @Test
  void anyDecisionsHoldAtOnceAndAfterResolving() {
    Random random = new Random(5);
    for (int trial = 0; trial < 100; trial++) {
      VenueFixture catalogue = VenueResolverTest.invented(5, random);
      VenueTable before = catalogue.resolve();
      for (int i = 0; i < 6; i++) {
        int a = random.nextInt(10);
        catalogue.deciding(
            catalogue.forms.get(a).typed(),
            catalogue.forms.get((a + 1 + random.nextInt(3)) % 10).typed(),
            random.nextBoolean());
      }
      VenueTable after = catalogue.resolve();
      for (VenueTable table : List.of(before, after)) {
        VenueDirectory directory = directory(table, catalogue.decisions);
        for (VenueDecision decision : catalogue.decisions) {
          boolean together = decision.same() && !directory.isContradicted(decision);
          assertThat(directory.spellingsOf(decision.a()).contains(decision.second()))
              .isEqualTo(together);
          assertThat(after.same(decision.first(), decision.second())).isEqualTo(together);
        }
      }
    }
  }
}
