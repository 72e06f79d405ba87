package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;

/**
 * Where a stored model came from.
 *
 * @param origin uploaded, edited, trained or derived
 * @param parent the model that it was made from, or ""
 * @param unattended made by the crowd loop, so that it may be dropped when it is old
 * @param report the figures of its training, or nothing
 */
record ModelProvenance(
    String origin,
    String parent,
    Optional<String> user,
    boolean unattended,
    Map<String, Object> report) {

  static ModelProvenance of(String origin, String parent, Optional<String> user) {
    return new ModelProvenance(origin, parent, user, false, Map.of());
  }

  /** A note that says when it was made and, with authentication on, by whom. */
  static ObjectNode stamp(String timeKey, Optional<String> user) {
    ObjectNode note = JsonNodeFactory.instance.objectNode();
    note.put(timeKey, Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    user.ifPresent(name -> note.put("by", name));
    return note;
  }
}
