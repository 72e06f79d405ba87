package org.doublet.solr.venue;

import java.util.LinkedHashMap;
import java.util.Map;
import org.doublet.score.Model;
import org.doublet.score.feature.VenueTable;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.solr.job.QueuedJob;
import org.doublet.solr.learn.ModelRepository;
import org.doublet.venue.PaperGroups;
import org.doublet.venue.SpellingIndex;
import org.doublet.venue.VenueResolver;

/** One run of the job that resolves a collection's venues into a new model version. */
final class VenueResolutionJob {
  /** Reading and comparing the spellings, then grouping papers and venues in each round. */
  private static final double STEPS = 2 + 2 * VenueResolver.ROUNDS;

  private final RecordReader records;
  private final ModelRepository models;
  private final GroupService service;

  private final CuratedVenues venues;
  private final QueuedJob.Control control;
  private int done = -1;
  private String step = "";

  VenueResolutionJob(
      RecordReader records,
      ModelRepository models,
      GroupService service,
      CuratedVenues venues,
      QueuedJob.Control control) {
    this.records = records;
    this.models = models;
    this.service = service;

    this.venues = venues;
    this.control = control;
  }

  Map<String, Object> run(boolean activate) {
    begin("reading spellings");
    SpellingIndex spellings;
    try (GroupsSnapshot groups = service.current()) {
      spellings = SpellingIndex.of(VenueFields.count(records), groups.corpus());
    }
    begin("comparing spellings");
    Model model = models.active();
    VenueTable table =
        new VenueResolver(spellings, CuratedVenues.WEIGHTS, venues.decisions(), this::report)
            .resolveJointly(known -> groupPapers(model, known));
    report();
    // An admin may have activated another model meanwhile, which must not be undone.
    Model active = models.active();
    boolean changed = !table.equals(active.venues());
    Model result = changed ? models.addDerived(active.withVenues(table), activate) : active;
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
    try (GroupsSnapshot groups = service.current(model.withVenues(table))) {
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
