package org.doublet.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.doublet.work.GroupingLevel;
import org.junit.jupiter.api.Test;

class DeduplicatorTest {
  /** The example in docs/files.md. */
  private static final List<Map<String, ?>> RECORDS =
      List.of(
          Map.of("id", "a", "title", "Random Forests", "authors", "Leo Breiman", "year", 2001),
          Map.of(
              "id",
              "b",
              "title",
              "Random forests.",
              "authors",
              List.of("Breiman, L."),
              "year",
              2001),
          Map.of("id", "c", "title", "Bagging Predictors", "authors", "Leo Breiman", "year", 1996));

  @Test
  void groupsAndExplains() {
    Duplicates found = new Deduplicator().group(RECORDS);

    assertThat(found.groups()).containsExactly(List.of("a", "b"));
    assertThat(found.explain("a", "b").similarities()).containsEntry("title", 1.0);
    assertThat(found.explain("a", "c").score()).isLessThan(found.explain("a", "b").score());
    assertThatThrownBy(() -> found.explain("a", "d")).hasMessageContaining("'d'");
  }

  @Test
  void aDecisionOutranksTheModel() {
    Deduplicator told = new Deduplicator().decide("b", "a", false, GroupingLevel.EDITION);

    assertThat(told.group(RECORDS).groups()).isEmpty();
    assertThat(
            told.level(GroupingLevel.WORK)
                .decide("a", "c", true, GroupingLevel.WORK)
                .group(RECORDS)
                .groups()
                .get(0))
        .contains("a", "c");
  }

  @Test
  void needsAnIdOfItsOwnForEachRecord() {
    assertThat(new Deduplicator().group(List.of()).groups()).isEmpty();
    assertThatThrownBy(() -> new Deduplicator().group(List.of(Map.of("title", "A"))))
        .hasMessageContaining("no id");
    assertThatThrownBy(() -> new Deduplicator().group(List.of(RECORDS.get(0), RECORDS.get(0))))
        .hasMessageContaining("Two records");
  }
}
