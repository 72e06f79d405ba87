package org.doublet.venue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.doublet.score.feature.VenueTable;
import org.doublet.text.VenueNormaliser;

/** A small collection for tests: how many records each venue has, and which are one paper. */
final class VenueFixture {
  static final VenueWeights WEIGHTS = VenueWeights.shipped();

  final List<TypedVenue> forms = new ArrayList<>();
  final List<List<String>> papers = new ArrayList<>();
  final List<VenueDecision> decisions = new ArrayList<>();

  VenueFixture with(int records, String... names) {
    for (String name : names) {
      forms.add(new TypedVenue(VenueNormaliser.normalise(name), name, records));
    }
    return this;
  }

  /** Says that so many papers have one record under each of the names. */
  VenueFixture sharing(int count, String... names) {
    papers.addAll(
        Collections.nCopies(count, Stream.of(names).map(VenueNormaliser::normalise).toList()));
    return this;
  }

  VenueFixture deciding(String a, String b, boolean same) {
    decisions.add(new VenueDecision(a, b, same));
    return this;
  }

  VenueResolver resolver() {
    return new VenueResolver(new SpellingIndex(forms), WEIGHTS, decisions, () -> {});
  }

  VenueTable resolve() {
    return resolver().resolve(new PaperGroups(papers));
  }

  boolean joins(String a, String b) {
    return resolve().same(VenueNormaliser.normalise(a), VenueNormaliser.normalise(b));
  }
}
