package org.doublet.solr.venue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.job.JobQueue;
import org.doublet.solr.job.JobReplies;
import org.doublet.solr.job.QueuedJob;
import org.doublet.solr.learn.ModelRepository;

/** Plugs venues into a core. */
public final class VenuePart implements PluginPart {
  private final Profile profile;
  private final List<Route> routes;
  private final VenueSearch search;

  public VenuePart(
      Profile profile,
      FeedbackStore store,
      RecordReader records,
      JobQueue queue,
      ModelRepository models,
      GroupService groups) {
    this.profile = profile;
    CuratedVenues venues = new CuratedVenues(store, models);
    search = new VenueSearch(profile, venues);
    VenueListing listing = new VenueListing(profile, models, venues);
    JobReplies jobs = new JobReplies(queue, "venues");
    Function<Boolean, QueuedJob> resolution =
        activate -> {
          store.checkWritable();
          return queue.submit(
              jobs.kind(),
              control ->
                  new VenueResolutionJob(records, models, groups, venues, control).run(activate));
        };
    VenueJobRoutes resolver = new VenueJobRoutes(profile, jobs, resolution, listing);
    VenueCurationRoutes curator = new VenueCurationRoutes(store, venues);
    routes =
        List.of(
            Route.get("/venues", AccessLevel.READ, listing::list),
            Route.get("/venues/similar", AccessLevel.READ, listing::similar),
            Route.post("/venues", AccessLevel.ADMIN, resolver::command),
            Route.get("/venues/jobs", AccessLevel.ADMIN, jobs::list),
            Route.get("/venues/decisions", AccessLevel.ADMIN, curator::listDecisions),
            Route.post("/venues/decisions", AccessLevel.ADMIN, curator::decide),
            Route.get("/venues/names", AccessLevel.ADMIN, curator::listNames),
            Route.post("/venues/names", AccessLevel.ADMIN, curator::name));
  }

  @Override
  public List<Route> routes() {
    return routes;
  }

  @Override
  public void index(SourceRecord source, PreparedRecord record, BiConsumer<String, String> terms) {
    if (!record.venue().isEmpty()) {
      VenueFields.index(record.venue(), profile.values(source, Role.VENUE), terms);
    }
  }

  @Override
  public List<Query> searchFilters(SolrQueryRequest request) {
    return search.filters(request.getParams());
  }

  @Override
  public void prepareSearch(ResponseBuilder request) throws IOException {
    search.prepare(request);
  }

  @Override
  public void finishSearch(ResponseBuilder request) {
    search.finish(request);
  }

  @Override
  public boolean rewritesResults(SolrParams params) {
    return VenueSearch.wantsCanonicalNames(params);
  }

  @Override
  public void rewriteResult(SolrParams params, Map<String, List<Object>> values) {
    search.showCanonicalNames(values);
  }
}
