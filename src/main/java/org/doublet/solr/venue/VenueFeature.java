package org.doublet.solr.venue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.Access;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Feature;
import org.doublet.solr.api.Route;

/** Plugs venues into a core. */
public final class VenueFeature implements Feature {
  private final Doublet doublet;
  private final CuratedVenues venues;
  private final VenueSearch search;

  public VenueFeature(Doublet doublet) {
    this.doublet = doublet;
    venues = new CuratedVenues(doublet);
    search = new VenueSearch(doublet, venues);
  }

  @Override
  public List<Route> routes() {
    VenueListing listing = new VenueListing(doublet, venues);
    VenueJobs jobs = new VenueJobs(doublet, venues, listing);
    CuratorRoutes curator = new CuratorRoutes(doublet, venues);
    return List.of(
        Route.get("/venues", Access.READ, listing::list),
        Route.get("/venues/similar", Access.READ, listing::similar),
        Route.post("/venues", Access.ADMIN, jobs::command),
        Route.get("/venues/jobs", Access.ADMIN, jobs::list),
        Route.get("/venues/decisions", Access.ADMIN, curator::listDecisions),
        Route.post("/venues/decisions", Access.ADMIN, curator::decide),
        Route.get("/venues/names", Access.ADMIN, curator::listNames),
        Route.post("/venues/names", Access.ADMIN, curator::name));
  }

  @Override
  public void index(SourceRecord source, PreparedRecord record, BiConsumer<String, String> terms) {
    if (!record.venue().isEmpty()) {
      VenueFields.index(record.venue(), doublet.profile().values(source, Role.VENUE), terms);
    }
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
