package org.doublet.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.doublet.profile.Profile;
import org.doublet.profile.TestRecords;
import org.junit.jupiter.api.Test;

class BlockingKeyMakerTest {
  private static final Profile PROFILE = Profile.bibliographic();

  @Test
  void givesNoKeyToPlaceholders() {
    assertThat(keys(PROFILE, "title", "Untitled", "doi", "N/A", "isbn", "none", "year", "2001"))
        .isEmpty();
  }

  @Test
  void survivesDamageAtEitherEndOfATitle() {
    String title = "Groundwater recharge under olive terraces in Sardinia";
    for (String damaged : List.of("Grundwater" + title.substring(11), title + ": a field study")) {
      assertThat(keys(PROFILE, "title", damaged))
          .containsAnyElementsOf(keys(PROFILE, "title", title));
    }
    assertThat(keys(PROFILE, "title", "Bell casting in Flanders"))
        .doesNotContainAnyElementsOf(keys(PROFILE, "title", title));
  }

  @Test
  void marksIdentifiers() {
    assertThat(keys(PROFILE, "isbn", "0-19-852663-6"))
        .isEqualTo(keys(PROFILE, "isbn", "9780198526636"))
        .singleElement()
        .matches(BlockingKey::identifier);
  }

  @Test
  void makesAJoinedKeyOnlyFromAllItsFields() {
    Profile profile =
        Profile.parse(
            Map.of("fields", Map.of("paper", "exact", "day", "date"), "keys", "paper+day"));
    assertThat(keys(profile, "paper", " The Sun", "day", "1938-11-10T08:00:00Z"))
        .hasSize(1)
        .isEqualTo(keys(profile, "paper", "the sun", "day", "1938-11-10"));
    assertThat(keys(profile, "paper", "The Sun")).isEmpty();
  }

  private static List<BlockingKey> keys(Profile profile, String... namesAndValues) {
    return new BlockingKeyMaker(profile).of(profile.prepare(TestRecords.of(namesAndValues)));
  }
}
