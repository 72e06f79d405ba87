package org.doublet.crowd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doublet.merge.Merger;
import org.doublet.merge.Merger.Version;
import org.doublet.profile.MergeRule;

/**
 * The merge rule that curators' choices on one field point to.
 *
 * @param sources best first; empty unless the rule prefers sources
 * @param choices how many choices it was learned from
 * @param agreeing how many of them the rule makes too
 */
public record MergeLesson(MergeRule rule, List<String> sources, int choices, int agreeing) {
  private static final int FEWEST_AGREEING = 3;
  private static final List<MergeRule> LEARNABLE =
      List.of(MergeRule.PREFERRED_SOURCE, MergeRule.MOST_COMPLETE, MergeRule.MOST_FREQUENT);

  /** The member whose value a curator chose, and the group's other members. */
  public record Example(Version chosen, List<Version> others) {
    private List<Version> rivals(String field) {
      List<Object> right = chosen.values().get(field);
      return others.stream()
          .filter(other -> other.values().containsKey(field))
          .filter(other -> !other.values().getOrDefault(field, List.of()).equals(right))
          .toList();
    }

    /** The chosen value goes last, so that a rule earns nothing by a tie. */
    private boolean follows(MergeRule rule, String field, List<String> sources) {
      List<Version> versions = new ArrayList<>(others);
      versions.sort(Comparator.comparing(other -> other.values().equals(chosen.values())));
      versions.add(chosen);
      return Merger.apply(rule, field, versions, sources)
          .filter(choice -> choice.values().equals(chosen.values().get(field)))
          .isPresent();
    }
  }

  /** The rule that fits two in three choices or more, if it fits better than the current one. */
  public static Optional<MergeLesson> learn(
      String field, List<Example> examples, MergeRule current, List<String> currentSources) {
    List<Example> contested = examples.stream().filter(e -> !e.rivals(field).isEmpty()).toList();
    int toBeat = tried(current, currentSources, field, contested).agreeing;
    List<String> ranking = rankSources(field, contested);
    return LEARNABLE.stream()
        .map(
            rule ->
                tried(
                    rule,
                    rule == MergeRule.PREFERRED_SOURCE ? ranking : List.of(),
                    field,
                    contested))
        .filter(lesson -> lesson.agreeing >= FEWEST_AGREEING && lesson.agreeing > toBeat)
        .filter(lesson -> 3 * lesson.agreeing >= 2 * lesson.choices)
        .max(Comparator.comparingInt(MergeLesson::agreeing));
  }

  private static MergeLesson tried(
      MergeRule rule, List<String> sources, String field, List<Example> examples) {
    long agreeing = examples.stream().filter(e -> e.follows(rule, field, sources)).count();
    return new MergeLesson(rule, sources, examples.size(), (int) agreeing);
  }

  /** Sources that won twice or more, by their smoothed share of wins. One win is only chance. */
  private static List<String> rankSources(String field, List<Example> examples) {
    Map<String, Integer> wins = new HashMap<>();
    Map<String, Integer> losses = new HashMap<>();
    for (Example example : examples) {
      wins.merge(example.chosen.source(), 1, Integer::sum);
      example.rivals(field).stream()
          .map(Version::source)
          .distinct()
          .forEach(source -> losses.merge(source, 1, Integer::sum));
    }
    Comparator<String> byLossesPerWin =
        Comparator.comparingDouble(
            source -> (losses.getOrDefault(source, 0) + 1.0) / (wins.getOrDefault(source, 0) + 1));
    return wins.keySet().stream()
        .filter(source -> !source.isEmpty() && wins.getOrDefault(source, 0) > 1)
        .sorted(byLossesPerWin.thenComparing(Comparator.naturalOrder()))
        .toList();
  }
}
