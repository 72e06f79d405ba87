package org.doublet.tools.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.doublet.learn.MatchTally;
import org.junit.jupiter.api.Test;

class GroupingFiguresTest {
  private static final Map<String, String> GOLD =
      Map.of("a", "1", "b", "1", "c", "1", "d", "2", "e", "3");

  @Test
  void countsHiddenWorksAndMissedDuplicates() {
    GroupingFigures figures = GroupingFigures.of(GOLD, List.of(List.of("a", "b", "d")));

    assertThat(figures.pairs()).isEqualTo(new MatchTally(1, 2, 2));
    assertThat(figures.records()).isEqualTo(new MatchTally(1, 1, 1));
    assertThat(figures.pairF1()).isEqualTo(1 / 3.0);
    assertThat(figures.recordF1()).isEqualTo(0.5);
  }

  @Test
  void recordLeftOutStandsAloneEvenIfAGroupBearsItsId() {
    assertThat(GroupingFigures.of(GOLD, Map.of("a", "e", "b", "e", "c", "e")))
        .isEqualTo(new GroupingFigures(new MatchTally(3, 0, 0), new MatchTally(2, 0, 0)));
  }

  @Test
  void macroF1WeighsEveryNameAlike() {
    Map<String, String> pair = Map.of("x", "1", "y", "1");

    assertThat(GroupingFigures.macroF1(Map.of("Li", GOLD, "Wu", pair), Map.of("Wu", pair)))
        .isEqualTo(0.5);
  }
}
