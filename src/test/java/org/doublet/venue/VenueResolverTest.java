package org.doublet.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.doublet.score.feature.VenueTable;
import org.doublet.tools.venue.InventedVenues;
import org.junit.jupiter.api.Test;

class VenueResolverTest {
  private static final String GERMAN = "Angewandte Chemie";
  private static final String ENGLISH = "Applied Chemistry Letters";

  @Test
  void duplicatePapersForceUnlikeNamesTogether() {
    VenueFixture catalogue = new VenueFixture().with(12, GERMAN, ENGLISH);

    assertThat(catalogue.joins(GERMAN, ENGLISH)).isFalse();
    assertThat(catalogue.sharing(6, GERMAN, ENGLISH).joins(GERMAN, ENGLISH)).isTrue();
  }

  @Test
  void oneSharedPaperSettlesADoubtfulRareSpelling() {
    VenueFixture catalogue =
        new VenueFixture().with(40, "Animal Behaviour").with(1, "Smith, Animal Behaviour");

    assertThat(catalogue.resolve().venueOf("smith animal behaviour"))
        .as("a lone record proves no venue")
        .isEmpty();
    catalogue.sharing(1, "Animal Behaviour", "Smith, Animal Behaviour");
    assertThat(catalogue.joins("Animal Behaviour", "Smith, Animal Behaviour")).isTrue();
  }

  @Test
  void oneWrongPairDoesNotFuseTwoLargeJournals() {
    for (int size : new int[] {5, 50, 5000}) {
      VenueFixture catalogue = new VenueFixture().with(size, "Ecology", "Journal of Ecology");

      assertThat(catalogue.sharing(1, "Ecology", "Journal of Ecology").resolve().venues())
          .hasSize(2);
    }
  }

  @Test
  void norDoesItThroughARareSpelling() {
    VenueFixture catalogue =
        new VenueFixture()
            .with(200, "Ecology", "Journal of Ecology")
            .with(1, "J. Ecol.")
            .sharing(1, "Ecology", "J. Ecol.");

    assertThat(catalogue.joins("Ecology", "Journal of Ecology")).isFalse();
  }

  @Test
  void aPreprintServerDoesNotFuseTheVenuesOfItsPapers() {
    VenueFixture catalogue =
        new VenueFixture()
            .with(2000, "arXiv")
            .with(30, "Physical Review Letters", "Annals of Mathematics")
            .sharing(28, "arXiv", "Physical Review Letters")
            .sharing(28, "arXiv", "Annals of Mathematics");

    assertThat(catalogue.resolve().venues()).hasSize(3);
  }

  @Test
  void papersThatAVenueBringsTogetherTieFurtherVenues() {
    VenueFixture catalogue = new VenueFixture().with(8, "Angew. Chem.", GERMAN, ENGLISH);
    PaperGroups found =
        new PaperGroups(catalogue.sharing(8, "Angew. Chem.", GERMAN, ENGLISH).papers);

    VenueTable table =
        catalogue
            .resolver()
            .resolveJointly(
                known -> known.same("angew chem", "angewandte chemie") ? found : PaperGroups.NONE);

    assertThat(table.venues()).hasSize(1);
  }

  @Test
  void curatorsOutrankNamesAndPapers() {
    VenueFixture catalogue =
        new VenueFixture()
            .with(12, GERMAN, "Angew. Chem.", ENGLISH)
            .sharing(12, GERMAN, "Angew. Chem.")
            .deciding(GERMAN, "Angew. Chem.", false)
            .deciding(GERMAN, "No longer indexed", true)
            .deciding("No longer indexed", ENGLISH, true);

    assertThat(catalogue.joins(GERMAN, "Angew. Chem.")).isFalse();
    assertThat(catalogue.joins(GERMAN, ENGLISH)).isTrue();
  }

  @Test
  void theOrderOfRecordsDoesNotMatter() {
    Random random = new Random(2);
    VenueFixture catalogue = invented(300, random);
    for (int i = 0; i < 200; i++) {
      catalogue.sharing(
          1,
          catalogue.forms.get(random.nextInt(60)).typed(),
          catalogue.forms.get(random.nextInt(600)).typed());
    }
    VenueTable first = catalogue.resolve();

    Collections.shuffle(catalogue.forms, random);
    Collections.shuffle(catalogue.papers, random);

    assertThat(catalogue.resolve()).isEqualTo(first);
  }

  @Test
  void eachOfManySpellingsMeetsFewOthersButFindsItsAbbreviation() {
    VenueFixture catalogue = invented(3000, new Random(3));

    assertThat(SpellingCandidates.of(new SpellingIndex(catalogue.forms)).length)
        .isLessThan(30 * catalogue.forms.size());
    VenueTable table = catalogue.resolve();
    long found =
        IntStream.range(0, 3000)
            .filter(
                i ->
                    table.same(
                        catalogue.forms.get(2 * i).spelling(),
                        catalogue.forms.get(2 * i + 1).spelling()))
            .count();
    assertThat(found).isGreaterThan(2950);
    assertThat(table.venues().size()).isGreaterThan(2950);
  }

  @Test
  void canBeCancelled() {
    SpellingIndex spellings = new SpellingIndex(invented(5, new Random(4)).forms);
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };

    assertThatThrownBy(() -> new VenueResolver(spellings, VenueFixture.WEIGHTS, List.of(), cancel))
        .isInstanceOf(CancellationException.class);
  }

  static VenueFixture invented(int journals, Random random) {
    VenueFixture catalogue = new VenueFixture();
    InventedVenues.spellings(journals, random)
        .forEach(name -> catalogue.with(1 + random.nextInt(9), name));
    return catalogue;
  }
}
