package org.doublet.venue;

import java.util.Comparator;
import java.util.List;
import org.doublet.text.TextCleaner;

/**
 * A venue with the forms that some set of records has for it.
 *
 * @param forms commonest first
 */
public record ListedVenue(String id, String name, long records, List<TypedVenue> forms) {
  private static final int WITNESSES = 3;
  private static final double FAINT = 0.005;

  /** Another venue, and the probability that it is the same. */
  public record Likeness(ListedVenue venue, double confidence) {}

  /** Whether each of the folded words starts a word of its name, or of one of its forms. */
  public boolean matches(List<String> words) {
    return startsWords(words, TextCleaner.fold(name))
        || forms.stream().anyMatch(form -> startsWords(words, form.spelling()));
  }

  /** The other venues that are likeliest to be this one by their names, likeliest first. */
  public List<Likeness> mostAlike(List<ListedVenue> venues, VenueWeights weights, int count) {
    List<VenueSpelling> own = witnesses();
    return venues.stream()
        .filter(other -> !other.id.equals(id))
        .map(other -> new Likeness(other, other.probability(own, weights)))
        .filter(likeness -> likeness.confidence() >= FAINT)
        .sorted(Comparator.comparingDouble(Likeness::confidence).reversed())
        .limit(count)
        .toList();
  }

  private double probability(List<VenueSpelling> others, VenueWeights weights) {
    double best = Double.NEGATIVE_INFINITY;
    for (VenueSpelling own : witnesses()) {
      for (VenueSpelling other : others) {
        best = Math.max(best, weights.ofNames(own, other));
      }
    }
    return 1 / (1 + Math.exp(-best));
  }

  private List<VenueSpelling> witnesses() {
    return forms.stream().limit(WITNESSES).map(form -> VenueSpelling.of(List.of(form))).toList();
  }

  private static boolean startsWords(List<String> words, String folded) {
    String spaced = " " + folded;
    return words.stream().allMatch(word -> spaced.contains(" " + word));
  }
}
