package org.doublet.solr.venue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.score.feature.VenueTable;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.LatestResultCache;
import org.doublet.solr.learn.ModelRepository;
import org.doublet.solr.store.StoredValues;
import org.doublet.text.VenueNormaliser;
import org.doublet.venue.VenueDecision;
import org.doublet.venue.VenueDirectory;
import org.doublet.venue.VenueWeights;

/**
 * Curators' decisions and names in the store, and the directory that they make with the active
 * model. Names are stored as typed, so that they outlive a change of normaliser.
 */
final class CuratedVenues {
  static final VenueWeights WEIGHTS = VenueWeights.shipped();

  final StoredValues<ObjectNode> decisions;
  final StoredValues<ObjectNode> names;
  private final ModelRepository models;
  private final LatestResultCache<VenueDirectory> directory = new LatestResultCache<>();

  CuratedVenues(FeedbackStore store, ModelRepository models) {
    this.models = models;
    decisions = new StoredValues<>(store, "venue-decision", ObjectNode.class);
    names = new StoredValues<>(store, "venue-name", ObjectNode.class);
  }

  VenueDirectory directory() {
    VenueTable table = models.active().venues();
    Map<String, ObjectNode> named = names.all();
    return directory.get(
        List.of(table, decisions.all(), named),
        () -> {
          Map<String, String> bySpelling = new LinkedHashMap<>();
          for (ObjectNode name : named.values()) {
            bySpelling.put(
                VenueNormaliser.normalise(name.path("venue").asText()), name.path("name").asText());
          }
          return new VenueDirectory(table, decisions(), bySpelling, WEIGHTS);
        });
  }

  /** The decisions, oldest first. */
  List<VenueDecision> decisions() {
    return decisions.all().values().stream().map(CuratedVenues::decision).toList();
  }

  static VenueDecision decision(JsonNode stored) {
    return new VenueDecision(
        stored.path("a").asText(), stored.path("b").asText(), stored.path("same").asBoolean());
  }
}
