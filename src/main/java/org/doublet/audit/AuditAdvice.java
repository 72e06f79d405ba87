package org.doublet.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.doublet.learn.ThresholdFigures;

/**
 * One thing that would hide fewer works.
 *
 * @param remedy {@code train}, or the name of a setting
 * @param pattern the merges that a setting would undo
 */
public record AuditAdvice(String remedy, String message, Optional<MistakePattern> pattern) {
  private static final AuditAdvice TRAIN =
      new AuditAdvice(
          "train",
          "Answer the review tasks, which now turn to merges like the wrong ones, and then train.",
          Optional.empty());
  private static final AuditAdvice TRAIN_WORKS =
      new AuditAdvice(
          "train",
          "Decide the doubtful pairs of works, and then learn from works.",
          Optional.empty());

  /**
   * Training if any merge was wrong, then each setting that would gain more than it costs, with its
   * best value.
   *
   * @param ofEditions false at the work level, which the threshold leaves alone
   */
  public static List<AuditAdvice> of(
      AuditAnswers answers, List<MistakePattern> patterns, boolean ofEditions) {
    List<AuditAdvice> advice = new ArrayList<>();
    if (!answers.wrong().isEmpty()) {
      advice.add(ofEditions ? TRAIN : TRAIN_WORKS);
    }
    List<AuditAdvice> settings =
        patterns.stream()
            .filter(pattern -> gain(pattern) > 0)
            .sorted(Comparator.comparingInt(pattern -> -gain(pattern)))
            .flatMap(pattern -> setting(pattern, ofEditions).stream())
            .toList();
    for (AuditAdvice setting : settings) {
      if (advice.stream().noneMatch(given -> given.remedy.equals(setting.remedy))) {
        advice.add(setting);
      }
    }
    return advice;
  }

  private static int gain(MistakePattern pattern) {
    return ThresholdFigures.FALSE_MERGE_COST * pattern.works() - pattern.copies();
  }

  private static Optional<AuditAdvice> setting(MistakePattern pattern, boolean ofEditions) {
    MergeTrait trait = pattern.trait();
    if (!trait.field().isEmpty()) {
      String step =
          "Add “%s: %s” to the profile's standAlone".formatted(trait.field(), trait.value());
      return advice("standAlone", step, pattern);
    }
    if (trait.kind() == MergeTrait.Kind.WITHIN_SOURCE) {
      return advice("withinSource", "Set the profile's withinSource to false", pattern);
    }
    return ofEditions && trait.kind() == MergeTrait.Kind.SCORE
        ? advice("threshold", "Raise the threshold to " + trait.value(), pattern)
        : Optional.empty();
  }

  private static Optional<AuditAdvice> advice(String remedy, String step, MistakePattern pattern) {
    String message =
        String.format(
            Locale.ROOT,
            "%s. Hidden works that would show: about %,d. Duplicates that would come back: %s.",
            step,
            pattern.works(),
            pattern.copies() == 0
                ? "few"
                : String.format(Locale.ROOT, "about %,d", pattern.copies()));
    return Optional.of(new AuditAdvice(remedy, message, Optional.of(pattern)));
  }
}
