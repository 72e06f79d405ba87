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
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;

/** Plugs venues into a core. */
public final class VenuePart implements PluginPart {
  private final Doublet doublet;
  private final CuratedVenues venues;
  private final VenueSearch search;

  public VenuePart(Doublet doublet) {
    this.doublet = doublet;
    venues = new CuratedVenues(doublet);
    search = new VenueSearch(doublet, venues);
  }

  @Override
  public List<Route> routes() {
    VenueListing listing = new VenueListing(doublet, venues);
    VenueJobRoutes jobs = new VenueJobRoutes(doublet, venues, listing);
    VenueCurationRoutes curator = new VenueCurationRoutes(doublet, venues);
    return List.of(
        Route.get("/venues", AccessLevel.READ, listing::list),
        Route.get("/venues/similar", AccessLevel.READ, listing::similar),
        Route.post("/venues", AccessLevel.ADMIN, jobs::command),
        Route.get("/venues/jobs", AccessLevel.ADMIN, jobs::list),
        Route.get("/venues/decisions", AccessLevel.ADMIN, curator::listDecisions),
        Route.post("/venues/decisions", AccessLevel.ADMIN, curator::decide),
        Route.get("/venues/names", AccessLevel.ADMIN, curator::listNames),
        Route.post("/venues/names", AccessLevel.ADMIN, curator::name));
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
