package org.doublet.venue;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.doublet.group.ConstrainedSets;
import org.doublet.text.VenueNormaliser;

/** A curator's word that two names, as typed, are of one venue or of two. */
public record VenueDecision(String a, String b, boolean same) {
  /** The normalised spelling of {@link #a}. */
  public String first() {
    return VenueNormaliser.normalise(a);
  }

  /** The normalised spelling of {@link #b}. */
  public String second() {
    return VenueNormaliser.normalise(b);
  }

  /**
   * Applies decisions to numbered spellings, and returns the joins that separations overruled.
   *
   * @param decisions oldest first
   */
  static Set<VenueDecision> impose(
      ConstrainedSets sets, List<VenueDecision> decisions, ToIntFunction<String> numbers) {
    Set<VenueDecision> contradicted = new LinkedHashSet<>();
    for (VenueDecision said :
        decisions.stream().sorted(Comparator.comparing(VenueDecision::same)).toList()) {
      int a = numbers.applyAsInt(said.first());
      int b = numbers.applyAsInt(said.second());
      if (!said.same()) {
        sets.separate(a, b);
      } else if (!sets.join(a, b)) {
        contradicted.add(said);
      }
    }
    return contradicted;
  }
}
