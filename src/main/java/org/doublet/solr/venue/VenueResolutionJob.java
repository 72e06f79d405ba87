package org.doublet.solr.venue;

import java.util.LinkedHashMap;
import java.util.Map;
import org.doublet.score.Model;
import org.doublet.score.feature.VenueTable;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Groups;
import org.doublet.solr.api.Jobs;
import org.doublet.venue.PaperGroups;
import org.doublet.venue.SpellingIndex;
import org.doublet.venue.VenueResolver;

/** One run of the job that resolves a collection's venues into a new model version. */
final class VenueResolutionJob {
  /** Reading and comparing the spellings, then grouping papers and venues in each round. */
  private static final double STEPS = 2 + 2 * VenueResolver.ROUNDS;

  private final Doublet doublet;
  private final CuratedVenues venues;
  private final Jobs.Control control;
  private int done = -1;
  private String step = "";

  VenueResolutionJob(Doublet doublet, CuratedVenues venues, Jobs.Control control) {
    this.doublet = doublet;
    this.venues = venues;
    this.control = control;
  }

  Map<String, Object> run(boolean activate) {
    begin("reading spellings");
    SpellingIndex spellings;
    try (Groups groups = doublet.groups()) {
      spellings = SpellingIndex.of(VenueFields.count(doublet.records()), groups.corpus());
    }
    begin("comparing spellings");
    Model model = doublet.models().active();
    VenueTable table =
        new VenueResolver(spellings, CuratedVenues.WEIGHTS, venues.decisions(), this::report)
            .resolveJointly(known -> groupPapers(model, known));
    report();
    // An admin may have activated another model meanwhile, which must not be undone.
    Model active = doublet.models().active();
    boolean changed = !table.equals(active.venues());
    Model result = changed ? doublet.models().save(active.withVenues(table), activate) : active;
    Map<String, Object> outcome = new LinkedHashMap<>();
    outcome.put("model", result.name());
    outcome.put("activated", changed && activate);
    outcome.put("spellings", spellings.size());
    outcome.put(
        "venueCount",
        spellings.size()
            - table.venues().stream().mapToInt(venue -> venue.spellings().size() - 1).sum());
    return outcome;
  }

  private PaperGroups groupPapers(Model model, VenueTable table) {
    begin("grouping papers");
    try (Groups groups = doublet.groups(model.withVenues(table))) {
      begin("grouping venues");
      return PaperGroups.of(groups.corpus(), groups.grouping());
    }
  }

  private void begin(String next) {
    done++;
    step = next;
    report();
  }

  /** Throws once the job is cancelled. */
  private void report() {
    control.progress(done / STEPS, step);
  }
}
