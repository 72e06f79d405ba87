package org.doublet.merge;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.MergeRule;
import org.doublet.profile.Profile;
import org.doublet.text.TextCleaner;

/** Picks the best value of each field from the members of a group. */
public final class Merger {
  private static final int TIDY_BITS = 20;
  private static final Pattern FILLER =
      Pattern.compile("(?i)^\\W*+(?:pp?|pages?|vol|volume|no)\\W*+(?=\\d)|\\b(?:and|et al)\\b");

  /** One member with its values by field. */
  public record Version(String id, String source, Map<String, List<Object>> values) {
    List<Object> get(String field) {
      return values.getOrDefault(field, List.of());
    }
  }

  /** A field's merged values and the members they came from. */
  public record Choice(List<Object> values, List<String> from) {}

  private final Profile profile;
  private final MergeAdvice advice;
  private final MergeSettings settings;

  public Merger(Profile profile, MergeAdvice advice, MergeSettings settings) {
    this.settings = settings;
    this.profile = profile;
    this.advice = advice;
  }

  /**
   * Merges some fields. One that no member has a real value for is left out. A parallel field that
   * the chosen member lacks is there, with no values.
   *
   * @param versions the head first; earlier members win ties
   * @param unionByDefault the fields that take the union when they have no rule
   */
  public Map<String, Choice> merge(
      Collection<String> fields, List<Version> versions, Predicate<String> unionByDefault) {
    Map<String, Choice> merged = new LinkedHashMap<>();
    for (String field : fields) {
      List<String> together = settings.parallelTo(field);
      if (together.size() == 1) {
        chosen(field, versions)
            .map(version -> choiceOf(version, field))
            .or(() -> apply(rule(field, unionByDefault), field, versions, sources(field)))
            .ifPresent(choice -> merged.put(field, choice));
      } else if (!merged.containsKey(field)) {
        Version giver = giver(together, versions);
        together.forEach(each -> merged.put(each, choiceOf(giver, each)));
      }
    }
    return merged;
  }

  /**
   * Whether a member's values of a field that takes the union by default, and is parallel to no
   * other, can reach a merged record only through that union.
   */
  public boolean unites(String field, String id) {
    return rule(field, any -> true) == MergeRule.UNION
        && advice.chosenMember(field, List.of(id)).isEmpty();
  }

  /**
   * The member that a curator chose for any of some parallel fields, or else that the first one's
   * rule picks.
   */
  private Version giver(List<String> fields, List<Version> versions) {
    Stream<Version> byRule =
        fields.stream()
            .flatMap(
                field -> {
                  MergeRule rule = rule(field, any -> false);
                  return apply(
                      rule == MergeRule.UNION ? MergeRule.MOST_COMPLETE : rule,
                      field,
                      versions,
                      sources(field))
                      .flatMap(choice -> member(choice.from().get(0), versions))
                      .stream();
                });
    return Stream.concat(fields.stream().flatMap(field -> chosen(field, versions).stream()), byRule)
        .findFirst()
        .orElse(versions.get(0));
  }

  private Optional<Version> chosen(String field, List<Version> versions) {
    return advice
        .chosenMember(field, versions.stream().map(Version::id).toList())
        .flatMap(id -> member(id, versions))
        .filter(version -> !version.get(field).isEmpty());
  }

  private static Optional<Version> member(String id, List<Version> versions) {
    return versions.stream().filter(version -> version.id().equals(id)).findFirst();
  }

  private MergeRule rule(String field, Predicate<String> unionByDefault) {
    MergeRule rule = profile.field(field).map(FieldSpec::merge).orElse(MergeRule.HEAD);
    boolean none = rule == MergeRule.HEAD && !settings.stated().contains(field);
    return advice.rule(field).orElse(none && unionByDefault.test(field) ? MergeRule.UNION : rule);
  }

  private List<String> sources(String field) {
    return advice.sources(field).isEmpty() ? profile.preferredSources() : advice.sources(field);
  }

  /** What one rule makes of a field. */
  public static Optional<Choice> apply(
      MergeRule rule, String field, List<Version> versions, List<String> preferredSources) {
    List<Version> filled =
        versions.stream()
            .filter(version -> version.get(field).stream().anyMatch(Merger::isReal))
            .toList();
    if (filled.isEmpty()) {
      return Optional.empty();
    }
    if (rule != MergeRule.UNION && allAgree(filled, field)) {
      return Optional.of(choiceOf(filled.get(0), field));
    }
    return Optional.of(
        switch (rule) {
          case HEAD -> choiceOf(filled.get(0), field);
          case MOST_COMPLETE ->
              best(
                  filled,
                  field,
                  version ->
                      completeness(version.get(field)) << TIDY_BITS | tidiness(version.get(field)));
          case MOST_FREQUENT -> mostFrequent(filled, field);
          case PREFERRED_SOURCE ->
              best(filled, field, version -> preference(preferredSources, version));
          case UNION -> union(filled, field);
        });
  }

  private static boolean allAgree(List<Version> versions, String field) {
    return versions.stream()
        .allMatch(version -> version.get(field).equals(versions.get(0).get(field)));
  }

  private static Choice choiceOf(Version version, String field) {
    return new Choice(version.get(field), List.of(version.id()));
  }

  private static Choice best(List<Version> versions, String field, ToLongFunction<Version> worth) {
    Version best = versions.get(0);
    long most = Long.MIN_VALUE;
    for (Version version : versions) {
      long value = worth.applyAsLong(version);
      if (value > most) {
        best = version;
        most = value;
      }
    }
    return choiceOf(best, field);
  }

  private static long preference(List<String> sources, Version version) {
    for (int rank = 0; rank < sources.size(); rank++) {
      if (sources.get(rank).equalsIgnoreCase(version.source().strip())) {
        return -rank;
      }
    }
    return -sources.size();
  }

  /**
   * Counts letters and digits, so that markup, punctuation and fillers such as "pp." add nothing.
   */
  private static long completeness(List<Object> values) {
    return values.stream()
        .filter(Merger::isReal)
        .mapToLong(
            value ->
                FILLER
                    .matcher(TextCleaner.clean(value.toString()))
                    .replaceAll("")
                    .codePoints()
                    .filter(Character::isLetterOrDigit)
                    .count())
        .sum();
  }

  /** Of two values that say as much, the shorter has less markup and stray punctuation. */
  private static long tidiness(List<Object> values) {
    return Math.max(
        0,
        (1 << TIDY_BITS) - 1 - values.stream().mapToLong(value -> value.toString().length()).sum());
  }

  /** The commonest value ignoring case and punctuation, in its commonest spelling. */
  private static Choice mostFrequent(List<Version> versions, String field) {
    Map<List<Object>, Long> spellings = new HashMap<>();
    versions.forEach(version -> spellings.merge(version.get(field), 1L, Long::sum));
    Map<List<Object>, List<String>> meanings = new HashMap<>();
    Map<List<String>, Long> counts = new HashMap<>();
    spellings.forEach(
        (values, count) -> {
          List<String> meaning = values.stream().map(Merger::meaning).toList();
          meanings.put(values, meaning);
          counts.merge(meaning, count, Long::sum);
        });
    return best(
        versions,
        field,
        version ->
            counts.getOrDefault(meanings.get(version.get(field)), 0L) << (2 * TIDY_BITS)
                | spellings.getOrDefault(version.get(field), 0L) << TIDY_BITS
                | tidiness(version.get(field)));
  }

  private static Choice union(List<Version> versions, String field) {
    Map<String, Object> values = new LinkedHashMap<>();
    Set<String> from = new LinkedHashSet<>();
    for (Version version : versions) {
      for (Object value : version.get(field)) {
        if (isReal(value) && values.putIfAbsent(meaning(value), value) == null) {
          from.add(version.id());
        }
      }
    }
    return new Choice(List.copyOf(values.values()), List.copyOf(from));
  }

  private static String meaning(Object value) {
    String folded = value instanceof String text ? TextCleaner.fold(text) : "";
    return folded.isEmpty() ? value.toString() : folded;
  }

  private static boolean isReal(Object value) {
    return !(value instanceof String text) || !(text.isBlank() || TextCleaner.isPlaceholder(text));
  }
}
