package org.doublet.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.doublet.audit.AuditSample.Drawn;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;

/**
 * A trait under which wrong merges gather.
 *
 * @param wrong the answered merges with the trait that are wrong
 * @param right how many of them are right
 * @param works the estimate of the wrong merges with the trait in the whole collection
 * @param copies the same of the right ones
 */
public record MistakePattern(
    MergeTrait trait, List<Drawn> wrong, int right, int works, int copies) {
  private static final int FEWEST_WRONG = 3;

  /** Strict, because hundreds of traits are tried. */
  private static final double MOST_CHANCE = 0.002;

  private static final int MOST_OF_A_KIND = 2;

  /**
   * The traits that hold more of the wrong merges than chance would put there, the clearest first.
   *
   * @param records by id; a merge that lacks one is left out
   */
  public static List<MistakePattern> among(
      AuditAnswers answers, Map<String, SourceRecord> records, Profile profile) {
    List<Drawn> answered =
        answers.answered().stream()
            .filter(merge -> records.keySet().containsAll(merge.pair().ids()))
            .toList();
    int allWrong = (int) answered.stream().filter(answers::isWrong).count();
    if (allWrong < FEWEST_WRONG) {
      return List.of();
    }
    Map<MergeTrait, List<Drawn>> byTrait = new LinkedHashMap<>();
    for (Drawn merge : answered) {
      List<SourceRecord> both = merge.pair().ids().stream().map(records::get).toList();
      MergeTrait.of(merge, both.get(0), both.get(1), profile)
          .forEach(trait -> byTrait.computeIfAbsent(trait, unused -> new ArrayList<>()).add(merge));
    }
    return byTrait.entrySet().stream()
        .map(each -> of(each.getKey(), each.getValue(), answers))
        .filter(pattern -> pattern.wrong.size() >= FEWEST_WRONG)
        .filter(pattern -> pattern.chance(answered.size(), allWrong) <= MOST_CHANCE)
        .sorted(
            Comparator.comparingDouble(
                    (MistakePattern pattern) -> pattern.chance(answered.size(), allWrong))
                .thenComparing(pattern -> pattern.trait.kind()))
        .toList();
  }

  private static MistakePattern of(MergeTrait trait, List<Drawn> merges, AuditAnswers answers) {
    List<Drawn> wrong = merges.stream().filter(answers::isWrong).toList();
    double works = wrong.stream().mapToDouble(answers::weight).sum();
    double all = merges.stream().mapToDouble(answers::weight).sum();
    return new MistakePattern(
        trait,
        wrong,
        merges.size() - wrong.size(),
        (int) Math.round(works),
        (int) Math.round(all - works));
  }

  /** Fisher's exact test. */
  private double chance(int answered, int allWrong) {
    return new HypergeometricDistribution(answered, allWrong, wrong.size() + right)
        .upperCumulativeProbability(wrong.size());
  }

  /** Leaves out the patterns that say again what a clearer one of their kind says. */
  public static List<MistakePattern> distinct(List<MistakePattern> clearestFirst) {
    Map<MergeTrait.Kind, Set<Drawn>> explained = new EnumMap<>(MergeTrait.Kind.class);
    List<MistakePattern> kept = new ArrayList<>();
    for (MistakePattern pattern : clearestFirst) {
      MergeTrait.Kind kind = pattern.trait.kind();
      Set<Drawn> known = explained.computeIfAbsent(kind, unused -> new HashSet<>());
      long fresh = pattern.wrong.stream().filter(merge -> !known.contains(merge)).count();
      long named = kept.stream().filter(other -> other.trait.kind() == kind).count();
      if (fresh >= FEWEST_WRONG && 2 * fresh > pattern.wrong.size() && named < MOST_OF_A_KIND) {
        known.addAll(pattern.wrong);
        kept.add(pattern);
      }
    }
    return kept;
  }

  public String message() {
    return "%s of the %s merges %s are wrong."
        .formatted(wrong.size(), wrong.size() + right, trait.phrase());
  }
}
