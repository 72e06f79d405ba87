package org.doublet.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.doublet.merge.Merger.Version;
import org.doublet.profile.MergeRule;
import org.junit.jupiter.api.Test;

class MergeLessonTest {
  /** The first is chosen. Each is "source:title". */
  private static MergeLesson.Example choice(String... members) {
    List<Version> versions =
        Stream.of(members)
            .map(
                m ->
                    new Version(
                        m, m.split(":")[0], Map.of("title", List.<Object>of(m.split(":")[1]))))
            .toList();
    return new MergeLesson.Example(versions.get(0), versions.subList(1, versions.size()));
  }

  private static Optional<MergeLesson> learn(MergeRule current, MergeLesson.Example... choices) {
    return MergeLesson.learn("title", List.of(choices), current, List.of());
  }

  @Test
  void learnsASource() {
    assertThat(
            learn(
                MergeRule.MOST_COMPLETE,
                choice("loc:Emma", "web:Emma (buy now)"),
                choice("loc:Ulysses", "web:Ulys"),
                choice("loc:Kim", "dnb:Kim, Roman")))
        .contains(new MergeLesson(MergeRule.PREFERRED_SOURCE, List.of("loc"), 3, 3));
  }

  @Test
  void learnsARuleUnlessItHoldsAlready() {
    MergeLesson.Example[] longest = {
      choice("a:Emma, a novel", "b:Emma"),
      choice("b:Ulysses", "c:Ulys"),
      choice("c:Kim, a tale", "a:Kim")
    };
    assertThat(learn(MergeRule.HEAD, longest).map(MergeLesson::rule))
        .contains(MergeRule.MOST_COMPLETE);
    assertThat(learn(MergeRule.MOST_COMPLETE, longest)).isEmpty();
  }

  @Test
  void learnsNothingFromFewUncontestedOrTiedChoices() {
    MergeLesson.Example real = choice("loc:Emma", "web:Emma (buy now)");
    assertThat(learn(MergeRule.HEAD, real, real, choice("loc:Kim", "web:Kim"))).isEmpty();
    assertThat(
            learn(
                MergeRule.HEAD,
                choice("a:one", "a:two"),
                choice("a:six", "a:ten"),
                choice("a:red", "a:tan")))
        .isEmpty();
  }
}
