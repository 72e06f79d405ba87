package org.doublet.solr.handler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.solr.core.SolrCore;
import org.apache.solr.schema.IndexSchema;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.compat.SolrRelease;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.IndexCorpus;

/** {@code GET /dedup/status}: whether groups are settled, what is counted, and what is in force. */
public final class StatusRoute implements PluginPart {
  private final SolrCore core;
  private final Profile profile;
  private final FeedbackStore store;
  private final List<PluginPart> parts;

  private final GroupService service;

  public StatusRoute(
      SolrCore core,
      Profile profile,
      FeedbackStore store,
      List<PluginPart> parts,
      GroupService service) {
    this.core = core;
    this.profile = profile;
    this.store = store;
    this.parts = parts;

    this.service = service;
  }

  @Override
  public List<Route> routes() {
    return List.of(Route.get("/status", AccessLevel.READ, this::status));
  }

  private void status(RouteCall call) {
    store.refresh();
    GroupingCriteria criteria = service.criteria();
    GroupService.Standing standing = service.standing();

    boolean settled = standing.waitingFor().isEmpty();
    Map<String, Object> status = new LinkedHashMap<>();
    status.put("settled", settled);
    status.put("progress", settled ? 1 : service.progress());
    if (!settled) {
      status.put("waitingFor", standing.waitingFor());
    }
    status.put("version", SolrRelease.pluginVersion());
    status.put("model", criteria.model().name());
    status.put("threshold", criteria.judge().threshold());
    countRecords(standing.census(), status);
    status.putAll(service.meters());
    status.put("profile", describeProfile());
    parts.forEach(part -> part.report(status));
    status.forEach(call::reply);
  }

  private static void countRecords(IndexCorpus.Census census, Map<String, Object> status) {
    long unkeyed = census.records() - census.keyed();
    status.put("records", census.records());
    status.put("unkeyed", unkeyed);
    status.put("staleKeys", census.stale());
    status.put("olderKeys", census.older());
    status.put("brokenMarc", census.brokenMarc());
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
    } else if (census.older() > 0) {
      status.put(
          "advice",
          census.older()
              + " records were keyed by an earlier release. They still group, and re-keying would improve how well."
              + " POST /dedup/rekey if all their fields are stored, or reindex them from their source.");
    }
  }

  private Map<String, Object> describeProfile() {
    IndexSchema schema = core.getLatestSchema();
    Map<String, String> roles = new LinkedHashMap<>();
    for (FieldSpec field : profile.fields()) {
      if (schema.getFieldOrNull(field.name()) != null) {
        roles.put(field.name(), field.role().name().toLowerCase(Locale.ROOT));
      }
    }
    return Map.of("idField", schema.getUniqueKeyField().getName(), "fields", roles);
  }
}
