package org.doublet.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.junit.jupiter.api.Test;

class BibkeyTest {
  private static final Profile PROFILE = Profile.bibliographic();

  @Test
  void matchesThePublishedVectors() {
    for (String eco : List.of("Umberto Eco", "U. Eco", "Eco, Umberto", "Eco U")) {
      assertThat(Bibkey.of(PROFILE, record("Le nom de la rose", "authors", "1982", eco)))
          .contains("9ba38341ae099d005cf5aa5afafe686b");
    }
    assertThat(Bibkey.of(PROFILE, record("Schismatrice +", "authors", "1985", "Bruce Sterling")))
        .contains("c2b4d4fa42a9e39a01a4ceeb44e34e97");
  }

  @Test
  void sortsEditorsKeepsAccentsAndTakesTheYearOfAnInstant() {
    SourceRecord record =
        record("Ｌ’été 2", "editors", "1999-05-01T00:00:00Z", "Plato", "Anne Hébert-Roy");
    assertThat(Bibkey.levelZero(PROFILE, record, List.of()))
        .contains("lété2 [a.hébertroy,plato] 1999");
  }

  @Test
  void givesNoKeyWithoutATitle() {
    assertThat(Bibkey.of(PROFILE, record("UNKNOWN", "authors", "1982", "U. Eco"))).isEmpty();
  }

  private static SourceRecord record(String title, String role, String year, String... people) {
    return new SourceRecord(
        "1", Map.of("title", List.of(title), role, List.of(people), "year", List.of(year)));
  }
}
