package org.doublet.venue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.doublet.group.ConstrainedSets;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.VenueTable.Venue;

/** The venues of a table that curators' decisions touch, as those decisions leave them. */
final class CuratedPartition {
  /** A spelling, and a decided spelling of the same venue that it would like to stay with. */
  private record Tie(int member, int anchor, double weight) {}

  private final List<String> spellings = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** The decided spellings, as the curators typed them. */
  private final Map<String, String> anchors = new LinkedHashMap<>();

  /** The names of the touched venues, by id; a larger venue counts for more records. */
  private final Map<String, TypedVenue> names = new HashMap<>();

  private final ConstrainedSets sets;
  private final Set<VenueDecision> contradicted;

  CuratedPartition(VenueTable table, List<VenueDecision> decisions, VenueWeights weights) {
    for (VenueDecision decision : decisions) {
      anchors.putIfAbsent(decision.first(), decision.a());
      anchors.putIfAbsent(decision.second(), decision.b());
    }
    anchors.keySet().forEach(this::number);
    List<Venue> touched = new ArrayList<>();
    int rank = table.venues().size();
    for (Venue venue : table.venues()) {
      if (venue.spellings().stream().anyMatch(anchors::containsKey)) {
        touched.add(venue);
        venue.spellings().forEach(this::number);
        String id = venue.spellings().get(0);
        names.put(id, new TypedVenue(id, venue.name(), rank));
      }
      rank--;
    }
    sets = new ConstrainedSets(spellings.size());
    contradicted = VenueDecision.impose(sets, decisions, this::number);
    touched.forEach(venue -> keepTogether(venue, weights));
  }

  Set<VenueDecision> contradicted() {
    return contradicted;
  }

  List<Venue> venues() {
    return sets.all().stream()
        .map(set -> venueOf(set.stream().map(spellings::get).toList()))
        .toList();
  }

  private int number(String spelling) {
    if (numbers.putIfAbsent(spelling, spellings.size()) == null) {
      spellings.add(spelling);
    }
    return numbers.getOrDefault(spelling, 0);
  }

  /** Where a separation cuts a venue, each other spelling goes to the side it resembles more. */
  private void keepTogether(Venue venue, VenueWeights weights) {
    List<VenueSpelling> members =
        venue.spellings().stream()
            .map(text -> VenueSpelling.of(text, anchors.getOrDefault(text, text)))
            .toList();
    List<Tie> ties = new ArrayList<>();
    for (VenueSpelling anchor : members) {
      if (anchors.containsKey(anchor.text())) {
        members.forEach(
            member ->
                ties.add(
                    new Tie(
                        number(member.text()),
                        number(anchor.text()),
                        weights.ofNames(member, anchor))));
      }
    }
    ties.sort(Comparator.comparingDouble(Tie::weight).reversed());
    ties.forEach(tie -> sets.join(tie.member(), tie.anchor()));
  }

  private Venue venueOf(List<String> members) {
    List<TypedVenue> forms = members.stream().map(names::get).filter(Objects::nonNull).toList();
    if (forms.isEmpty()) {
      forms =
          members.stream()
              .filter(anchors::containsKey)
              .map(text -> new TypedVenue(text, anchors.getOrDefault(text, text), 1))
              .toList();
    }
    return CanonicalName.venueOf(forms, members);
  }
}
