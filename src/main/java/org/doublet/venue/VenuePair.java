package org.doublet.venue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Two spellings with the features that the weights are learned on. */
public record VenuePair(String a, String b, List<Double> features) {

  /** The candidate pairs, with the features of their names. */
  public static List<VenuePair> byNames(Spellings spellings) {
    return Arrays.stream(Candidates.of(spellings))
        .mapToObj(
            pair -> {
              Spelling a = spellings.get(Candidates.first(pair));
              Spelling b = spellings.get(Candidates.second(pair));
              return of(a, b, NameFeatures.of(a, b));
            })
        .toList();
  }

  /** The pairs that share papers, with the features of those. */
  public static List<VenuePair> byPapers(
      Spellings spellings, PaperGroups groups, VenueWeights weights) {
    List<Papers> papers = groups.bySpelling(spellings);
    List<VenuePair> pairs = new ArrayList<>();
    for (long tie : groups.ties(spellings)) {
      Spelling a = spellings.get(Candidates.first(tie));
      Spelling b = spellings.get(Candidates.second(tie));
      papers
          .get(Candidates.first(tie))
          .overlap(papers.get(Candidates.second(tie)))
          .ifPresent(shared -> pairs.add(of(a, b, shared.features(weights.ofNames(a, b)))));
    }
    return pairs;
  }

  private static VenuePair of(Spelling a, Spelling b, double[] features) {
    return new VenuePair(a.text(), b.text(), Arrays.stream(features).boxed().toList());
  }
}
