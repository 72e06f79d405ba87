package org.doublet.venue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.doublet.score.feature.VenueTable;
import org.doublet.text.VenueNormaliser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VenueNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Phys. Rev. Lett. | Physical Review Letters
          Proc Natl Acad Sci | Proceedings of the National Academy of Sciences
          JMLR | Journal of Machine Learning Research
          CACM | Communications of the ACM
          ACM TODS | ACM Transactions on Database Systems
          Proc. CVPR | 2016 IEEE Conference on Computer Vision and Pattern Recognition (CVPR)
          Ecology & Evolution | Ecology and Evolution
          Sensors (Basel, Switzerland) | Sensors
          Chest : the official journal of chest physicians | Chest
          Gut.Conference: 12th Annual Meeting of Gastroenterologists, Leeds | Gut
          Proc. of the Twenty-First Symposium on Theory of Computing | 2004 Symposium on Theory of Computing
          Journal of Data Base Management | Journal of Database Management
          Вопросы экономики и права | ВОПРОСЫ ЭКОНОМИКИ И ПРАВА (online)
          """)
  void joinsSpellingsOfOneVenue(String a, String b) {
    assertThat(new VenueFixture().with(3, a, b).joins(a, b)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Physical Review A | Physical Review B
          Physical Review A | Physical Review
          Phys. Rev. A | Physical Review Applied
          Physical Review | Physical Review Letters
          Journal of Physics: Part A | Journal of Physics: Part B
          Perkin Transactions 1 | Perkin Transactions 2
          IEEE Transactions on Circuits and Systems I | IEEE Transactions on Circuits and Systems II
          Medicina (Kaunas) | Medicina (Buenos Aires)
          Sensors (Basel, Switzerland) | Cancers (Basel, Switzerland)
          Ecology | Journal of Ecology
          Ecology | Oecologia
          CA: A Cancer Journal for Clinicians | Communications of the ACM
          International Conference on Image Science (ICIS) | International Conference on Information Systems
          JMB | Journal of Mathematical Biology
          Microbiology | Microbiologia
          Nature | Nature Physics
          European Journal of Cancer | British Journal of Cancer
          International Conference on Robotics | International Conference on Optics
          Computer Vision | International Conference on Computer Vision
          """)
  void keepsLookAlikesApart(String a, String b) {
    assertThat(new VenueFixture().with(3, a, b).joins(a, b)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Phys. Rev. Lett. | Physical Review Letters. | Physical Review Letters
          JMLR | Journal of Machine Learning Research | Journal of Machine Learning Research
          ECOLOGY AND EVOLUTION | Ecology &amp; Evolution | Ecology & Evolution
          In Proceedings of the Twenty-First Symposium on Logic, | 3rd Symposium on Logic | Symposium on Logic
          J. Biol. Chem. | j biol chem | J. Biol. Chem.
          """)
  void namesAVenueInFull(String common, String rare, String expected) {
    assertThat(new VenueFixture().with(9, common).with(1, rare).resolve().venues())
        .extracting(VenueTable.Venue::name)
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "CA: A Cancer Journal for Clinicians, CACM",
    "CA: A Cancer Journal for Clinicians, Cancer",
    "AI, AIDS",
    "JAMA, Jamaica",
    "ICMLA, ICMLC"
  })
  void anAcronymIsNeitherShortenedNorMisspelt(String a, String b) {
    assertThat(
            VenueFixture.WEIGHTS.ofNames(
                VenueSpelling.of(VenueNormaliser.normalise(a), a),
                VenueSpelling.of(VenueNormaliser.normalise(b), b)))
        .isLessThan(-2);
  }

  @Test
  void volumesThatDoNotFitLeaveAnAbbreviationInDoubt() {
    VenueSpelling full = VenueSpelling.of("journal of optics", "Journal of Optics");
    VenueSpelling same = VenueSpelling.of("j opt", "J. Opt.");
    VenueSpelling other = VenueSpelling.of("j opt", "J. Opt.");
    full.volumes().add(2010, 12);
    same.volumes().add(2015, 17);
    other.volumes().add(2011, 40);

    assertThat(VenueFixture.WEIGHTS.ofNames(full, same)).isGreaterThan(3);
    assertThat(VenueFixture.WEIGHTS.ofNames(full, other)).isLessThan(1);
  }

  @Test
  void theShippedWeightsCoverEveryFeature() {
    assertThat(VenueFixture.WEIGHTS.names().keySet())
        .containsAll(NameFeatures.NAMES)
        .hasSize(NameFeatures.NAMES.size() + 1);
    assertThat(VenueFixture.WEIGHTS.papers().keySet())
        .containsAll(PaperOverlap.FEATURES)
        .hasSize(PaperOverlap.FEATURES.size() + 1);
  }

  @Test
  void anyTextGetsASymmetricWeightAndAName() {
    List<String> pieces =
        List.of(
            " ",
            " ",
            "(",
            ")",
            "[",
            ":",
            " - ",
            "/",
            "=",
            ".",
            "j",
            "a",
            "of",
            "In ",
            "Proc",
            "Conference",
            "2nd",
            "1999",
            "ab12",
            "first",
            "Review",
            "é",
            "数",
            "\ud835",
            "😀",
            "&amp;",
            "\\",
            "{",
            "<i>",
            "\n");
    Random random = new Random(1);
    VenueSpelling previous = VenueSpelling.of("x", "x");
    for (int i = 0; i < 3000; i++) {
      String typed =
          random
              .ints(1 + random.nextInt(i % 100 == 0 ? 500 : 9), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      String text = VenueNormaliser.normalise(typed);
      if (!text.isEmpty() && !text.equals(previous.text())) {
        VenueSpelling spelling = VenueSpelling.of(text, typed);
        assertThat(VenueFixture.WEIGHTS.ofNames(spelling, previous))
            .as(typed)
            .isFinite()
            .isEqualTo(VenueFixture.WEIGHTS.ofNames(previous, spelling));
        assertThat(new VenueFixture().with(2, typed).resolve().venues().get(0).name())
            .as(typed)
            .isNotBlank();
        previous = spelling;
      }
    }
  }
}
