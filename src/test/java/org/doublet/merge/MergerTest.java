package org.doublet.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.profile.MergeRule;
import org.doublet.profile.Profile;
import org.junit.jupiter.api.Test;

class MergerTest {
  private static List<Merger.Version> versions(Object... values) {
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                new Merger.Version(
                    "v" + i,
                    "source" + i,
                    Map.of(
                        "f",
                        values[i] instanceof List<?> list
                            ? List.copyOf(list)
                            : List.of(values[i]))))
        .toList();
  }

  private static Merger.Choice merged(MergeRule rule, Object... values) {
    return Merger.apply(rule, "f", versions(values), List.of("source9", "source2")).orElseThrow();
  }

  @Test
  void theHeadsPlaceholderGivesWay() {
    assertThat(merged(MergeRule.HEAD, "UNKNOWN", "12", "13"))
        .isEqualTo(new Merger.Choice(List.of("12"), List.of("v1")));
  }

  @Test
  void markupDoesNotMakeAValueMoreComplete() {
    assertThat(merged(MergeRule.MOST_COMPLETE, "<italic>Rose</italic>", "Rose garden").from())
        .containsExactly("v1");
    assertThat(merged(MergeRule.MOST_COMPLETE, "pp. 377-87", "377-387").from())
        .containsExactly("v1");
  }

  @Test
  void theMostFrequentValueIgnoresCaseAndPunctuation() {
    assertThat(
            merged(MergeRule.MOST_FREQUENT, "Science", "NATURE", "Nature.", "Science", "Nature.")
                .values())
        .containsExactly("Nature.");
  }

  @Test
  void joiningWordsDoNotMakeNamesMoreComplete() {
    assertThat(
            merged(MergeRule.MOST_COMPLETE, "Ann Li and Bo Wu et al.", List.of("Ann Li", "Bo Wu"))
                .from())
        .containsExactly("v1");
  }

  @Test
  void theTidierOfEqualValuesWins() {
    assertThat(merged(MergeRule.MOST_FREQUENT, "(1979).", "1979").values()).containsExactly("1979");
    assertThat(merged(MergeRule.MOST_COMPLETE, "Commun. {ACM}", "Commun. ACM").values())
        .containsExactly("Commun. ACM");
  }

  @Test
  void thePreferredSourceWins() {
    assertThat(merged(MergeRule.PREFERRED_SOURCE, "a", "b", "c").values()).containsExactly("c");
  }

  @Test
  void aUnionKeepsEachValueOnce() {
    assertThat(merged(MergeRule.UNION, List.of("Ann"), List.of("ann"), List.of("Bo", "Ann")))
        .isEqualTo(new Merger.Choice(List.of("Ann", "Bo"), List.of("v0", "v2")));
  }

  @Test
  void nothingRealMergesToNothing() {
    assertThat(Merger.apply(MergeRule.HEAD, "f", versions("N/A", " "), List.of())).isEmpty();
  }

  @Test
  void parallelFieldsComeFromOneMemberTogether() {
    MergeSettings settings = MergeSettings.read(Map.of("parallel", "authors, roles_ss"), Map.of());
    Merger merger = new Merger(Profile.bibliographic(), MergeAdvice.NONE, settings);
    Merger.Version brief =
        new Merger.Version(
            "a", "", Map.of("authors", List.of("Li, A."), "roles_ss", List.of("edt")));
    Merger.Version full =
        new Merger.Version("b", "", Map.of("authors", List.of("Wu, Bo", "Li, Ann")));

    assertThat(merger.merge(List.of("roles_ss"), List.of(brief, full), field -> true))
        .containsOnly(
            Map.entry("authors", new Merger.Choice(List.of("Wu, Bo", "Li, Ann"), List.of("b"))),
            Map.entry("roles_ss", new Merger.Choice(List.of(), List.of("b"))));
  }

  @Test
  void aStatedRuleOutranksTheDefaultUnion() {
    Map<String, Object> profile = Map.of("fields", Map.of("f", Map.of("merge", "head")));
    Merger stated =
        new Merger(Profile.parse(profile), MergeAdvice.NONE, MergeSettings.read(Map.of(), profile));
    Merger silent =
        new Merger(
            Profile.bibliographic(), MergeAdvice.NONE, MergeSettings.read(Map.of(), Map.of()));

    assertThat(stated.merge(List.of("f"), versions("x", "y"), field -> true).get("f").values())
        .containsExactly("x");
    assertThat(silent.merge(List.of("f"), versions("x", "y"), field -> true).get("f").values())
        .containsExactly("x", "y");
  }
}
