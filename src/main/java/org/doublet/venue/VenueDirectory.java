package org.doublet.venue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.VenueTable.Venue;
import org.doublet.text.VenueNormaliser;

/**
 * The venues that people see: a model's table with curators' decisions and names laid over it.
 * Making one scores no papers, so a decision shows at once. Immutable.
 */
public final class VenueDirectory {
  private static final Comparator<ListedVenue> LARGEST_FIRST =
      Comparator.comparingLong(ListedVenue::records).reversed().thenComparing(ListedVenue::id);

  private final VenueTable table;
  private final Map<String, Venue> curated = new HashMap<>();
  private final Map<String, String> idsByName = new HashMap<>();
  private final Set<VenueDecision> contradicted;
  private final Set<String> curatorsNames;

  /**
   * @param decisions oldest first
   * @param names curators' canonical names by spelling, oldest first
   */
  public VenueDirectory(
      VenueTable table,
      List<VenueDecision> decisions,
      Map<String, String> names,
      VenueWeights weights) {
    this.table = table;
    curatorsNames = Set.copyOf(names.values());
    CuratedPartition curation = new CuratedPartition(table, decisions, weights);
    contradicted = Set.copyOf(curation.contradicted());
    curation.venues().forEach(this::put);
    names.forEach(
        (spelling, name) ->
            put(
                new Venue(
                    name, venueOf(spelling).map(Venue::spellings).orElse(List.of(spelling)))));
    table.venues().forEach(venue -> idsByName.putIfAbsent(venue.name(), venue.spellings().get(0)));
    new TreeMap<>(curated)
        .values()
        .forEach(venue -> idsByName.put(venue.name(), venue.spellings().get(0)));
  }

  /** Whether a separation overrules this join. */
  public boolean isContradicted(VenueDecision decision) {
    return contradicted.contains(decision);
  }

  /** The normalised spelling that an id, a name as typed or a canonical name stands for. */
  public String spellingOf(String name) {
    if (venueOf(name).isPresent()) {
      return name;
    }
    String spelling = VenueNormaliser.normalise(name);
    return venueOf(spelling).isPresent() ? spelling : idsByName.getOrDefault(name, spelling);
  }

  /** All spellings of the venue that {@link #spellingOf} finds, its id first. */
  public List<String> spellingsOf(String name) {
    String spelling = spellingOf(name);
    return venueOf(spelling).map(Venue::spellings).orElse(List.of(spelling));
  }

  /** The canonical name for a name as typed; empty when nothing is known of it. */
  public Optional<String> canonicalName(String typed) {
    return venueOf(VenueNormaliser.normalise(typed)).map(Venue::name);
  }

  /** Gathers forms into their venues, largest first. An unknown spelling is a venue of its own. */
  public List<ListedVenue> list(Collection<TypedVenue> forms) {
    Map<String, List<TypedVenue>> byId = new HashMap<>();
    for (TypedVenue form : forms) {
      String id =
          venueOf(form.spelling()).map(venue -> venue.spellings().get(0)).orElse(form.spelling());
      byId.computeIfAbsent(id, unused -> new ArrayList<>(1)).add(form);
    }
    return byId.entrySet().stream()
        .map(venue -> listed(venue.getKey(), venue.getValue()))
        .sorted(LARGEST_FIRST)
        .toList();
  }

  /** The venue with an id and name taken from its own forms, unless a curator named it. */
  public ListedVenue withoutUnseenNames(ListedVenue venue) {
    if (venue.forms().stream().anyMatch(form -> form.spelling().equals(venue.id()))) {
      return venue;
    }
    Venue seen = CanonicalName.venueOf(venue.forms(), List.of());
    String name = curatorsNames.contains(venue.name()) ? venue.name() : seen.name();
    return new ListedVenue(seen.spellings().get(0), name, venue.records(), venue.forms());
  }

  private ListedVenue listed(String id, List<TypedVenue> forms) {
    forms.sort(TypedVenue.COMMONEST_FIRST);
    String name = venueOf(id).map(Venue::name).orElse(forms.get(0).typed());
    return new ListedVenue(
        id, name, forms.stream().mapToLong(TypedVenue::records).sum(), List.copyOf(forms));
  }

  private Optional<Venue> venueOf(String spelling) {
    return Optional.ofNullable(curated.get(spelling)).or(() -> table.venueOf(spelling));
  }

  private void put(Venue venue) {
    venue.spellings().forEach(spelling -> curated.put(spelling, venue));
  }
}
