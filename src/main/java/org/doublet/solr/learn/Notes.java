package org.doublet.solr.learn;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.apache.solr.common.SolrException;
import org.doublet.solr.api.FeedbackStore;
import org.jspecify.annotations.Nullable;

/** The small versioned JSON objects that describe stored models and activations. */
final class Notes {
  private static final int FORMAT = 1;
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Notes() {}

  /** A note that says when it was made and, with authentication on, by whom. */
  static ObjectNode stamped(String timeKey, Optional<String> user) {
    ObjectNode note = MAPPER.createObjectNode().put("format", FORMAT);
    note.put(timeKey, Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    user.ifPresent(name -> note.put("by", name));
    return note;
  }

  static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** A fresh copy of an entry's note, without its format. */
  static ObjectNode read(FeedbackStore.Entry entry) {
    JsonNode note;
    try {
      note = MAPPER.readTree(entry.json());
    } catch (JsonProcessingException e) {
      throw unreadable(entry, e.getOriginalMessage());
    }
    if (note.path("format").asInt() != FORMAT) {
      throw unreadable(entry, "it has format " + note.path("format") + ", not " + FORMAT);
    }
    return ((ObjectNode) note).without("format");
  }

  static SolrException unreadable(FeedbackStore.Entry entry, @Nullable String cause) {
    return new SolrException(
        SolrException.ErrorCode.SERVER_ERROR,
        "This version of Doublet cannot read the stored %s '%s', and left it untouched: %s"
            .formatted(entry.kind(), entry.key(), cause));
  }
}
