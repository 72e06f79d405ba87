package org.doublet.solr.handler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.solr.schema.IndexSchema;
import org.doublet.profile.FieldSpec;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.grouping.GroupCache;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupSource;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.IndexCorpus;

/** {@code GET /dedup/status}: whether groups are settled, what is counted, and what is in force. */
public final class StatusRoute implements PluginPart {
  private final Doublet doublet;
  private final GroupService service;

  public StatusRoute(Doublet doublet, GroupService service) {
    this.doublet = doublet;
    this.service = service;
  }

  @Override
  public List<Route> routes() {
    return List.of(Route.get("/status", AccessLevel.READ, this::status));
  }

  private void status(RouteCall call) {
    doublet.store().refresh();
    GroupingCriteria criteria = service.criteria();
    GroupSource.Standing standing = service.source().standing(criteria);
    GroupCache keeper = service.source().keeper();
    boolean settled = standing.waitingFor().isEmpty();
    Map<String, Object> status = new LinkedHashMap<>();
    status.put("settled", settled);
    status.put("progress", settled ? 1 : keeper.progress().orElse(0));
    if (!settled) {
      status.put("waitingFor", standing.waitingFor());
    }
    status.put("model", criteria.model().name());
    status.put("threshold", criteria.judge().threshold());
    countRecords(standing.census(), status);
    status.putAll(keeper.meters().read());
    status.put("profile", describeProfile());
    doublet.features().forEach(feature -> feature.report(status));
    status.forEach(call::reply);
  }

  private static void countRecords(IndexCorpus.Census census, Map<String, Object> status) {
    long unkeyed = census.records() - census.keyed();
    status.put("records", census.records());
    status.put("unkeyed", unkeyed);
    status.put("staleKeys", census.stale());
    if (census.newer() > 0) {
      status.put(
          "advice",
          census.newer()
              + " records were keyed by a newer release of Doublet and stand alone. Install that release again.");
    } else if (unkeyed > 0) {
      status.put(
          "advice",
          unkeyed
              + " records stand alone, since they were indexed without the update processor or under another profile or key version."
              + " Reindex them from their source, or POST /dedup/rekey if all their fields are stored.");
    }
  }

  private Map<String, Object> describeProfile() {
    IndexSchema schema = doublet.core().getLatestSchema();
    Map<String, String> roles = new LinkedHashMap<>();
    for (FieldSpec field : doublet.profile().fields()) {
      if (schema.getFieldOrNull(field.name()) != null) {
        roles.put(field.name(), field.role().name().toLowerCase(Locale.ROOT));
      }
    }
    return Map.of("idField", schema.getUniqueKeyField().getName(), "fields", roles);
  }
}
