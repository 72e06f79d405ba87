package org.doublet.solr.feedback;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.crowd.MergeLesson;
import org.doublet.merge.MergeAdvice;
import org.doublet.merge.Merger;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.MergeRule;
import org.doublet.profile.Profile;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.LatestResultCache;
import org.doublet.solr.store.StoredValues;

/** Curators' stored choices of merged values, and the advice that they add up to. */
public final class MergeChoices {
  /** A member's source and its values of one field, when the choice was made. */
  public record Member(String id, String source, List<String> values) {
    private Merger.Version version(String field) {
      return new Merger.Version(
          id, source, values.isEmpty() ? Map.of() : Map.of(field, List.<Object>copyOf(values)));
    }
  }

  /** A choice as it is stored. The names of its components are part of the format. */
  public record Choice(String field, Member chosen, List<Member> others) {
    /** The records that the choice was made among. */
    public List<String> ids() {
      return Stream.concat(Stream.of(chosen), others.stream()).map(Member::id).toList();
    }

    private MergeLesson.Example example() {
      return new MergeLesson.Example(
          chosen.version(field), others.stream().map(other -> other.version(field)).toList());
    }
  }

  /**
   * Advice on every field.
   *
   * @param ages for each field and chosen member, a number that is higher for later choices
   */
  public record Advice(Map<String, Map<String, Integer>> ages, Map<String, MergeLesson> lessons)
      implements MergeAdvice {
    @Override
    public Optional<String> chosenMember(String field, List<String> memberIds) {
      Map<String, Integer> chosen = ages.getOrDefault(field, Map.of());
      return memberIds.stream()
          .filter(chosen::containsKey)
          .max(Comparator.comparingInt(id -> chosen.getOrDefault(id, 0)));
    }

    @Override
    public Optional<MergeRule> rule(String field) {
      return Optional.ofNullable(lessons.get(field)).map(MergeLesson::rule);
    }

    @Override
    public List<String> sources(String field) {
      return Optional.ofNullable(lessons.get(field)).map(MergeLesson::sources).orElse(List.of());
    }
  }

  public final StoredValues<Choice> entries;
  private final Profile profile;
  private final LatestResultCache<Advice> advice = new LatestResultCache<>();

  public MergeChoices(FeedbackStore store, Profile profile) {
    entries = new StoredValues<>(store, "merge-choice", Choice.class);
    this.profile = profile;
  }

  public Advice advice() {
    Map<String, Choice> stored = entries.all();
    return advice.get(List.of(stored), () -> learn(new ArrayList<>(stored.values())));
  }

  /** What some choices, oldest first, add up to. */
  public Advice learn(List<Choice> choices) {
    Map<String, Map<String, Integer>> ages = new HashMap<>();
    for (int i = 0; i < choices.size(); i++) {
      Choice choice = choices.get(i);
      ages.computeIfAbsent(choice.field, field -> new HashMap<>()).put(choice.chosen.id, i);
    }
    Map<String, MergeLesson> lessons = new TreeMap<>();
    choices.stream()
        .collect(
            Collectors.groupingBy(
                Choice::field, Collectors.mapping(Choice::example, Collectors.toList())))
        .forEach(
            (field, examples) -> {
              MergeRule current = profile.field(field).map(FieldSpec::merge).orElse(MergeRule.HEAD);
              MergeLesson.learn(field, examples, current, profile.preferredSources())
                  .ifPresent(lesson -> lessons.put(field, lesson));
            });
    return new Advice(ages, lessons);
  }
}
