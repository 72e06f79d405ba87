package org.doublet.venue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Two spellings with the features that the weights are learned on. */
public record VenuePair(String a, String b, List<Double> features) {

  /** The candidate pairs, with the features of their names. */
  public static List<VenuePair> byNames(SpellingIndex spellings) {
    return Arrays.stream(SpellingCandidates.of(spellings))
        .mapToObj(
            pair -> {
              VenueSpelling a = spellings.get(SpellingCandidates.first(pair));
              VenueSpelling b = spellings.get(SpellingCandidates.second(pair));
              return of(a, b, NameFeatures.of(a, b));
            })
        .toList();
  }

  /** The pairs that share papers, with the features of those. */
  public static List<VenuePair> byPapers(
      SpellingIndex spellings, PaperGroups groups, VenueWeights weights) {
    List<VenuePapers> papers = groups.bySpelling(spellings);
    List<VenuePair> pairs = new ArrayList<>();
    for (long tie : groups.ties(spellings)) {
      VenueSpelling a = spellings.get(SpellingCandidates.first(tie));
      VenueSpelling b = spellings.get(SpellingCandidates.second(tie));
      papers
          .get(SpellingCandidates.first(tie))
          .overlap(papers.get(SpellingCandidates.second(tie)))
          .ifPresent(shared -> pairs.add(of(a, b, shared.features(weights.ofNames(a, b)))));
    }
    return pairs;
  }

  private static VenuePair of(VenueSpelling a, VenueSpelling b, double[] features) {
    return new VenuePair(a.text(), b.text(), Arrays.stream(features).boxed().toList());
  }
}
