package org.doublet.solr.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.doublet.solr.index.Criteria;
import org.doublet.solr.index.IndexGroups;
import org.jspecify.annotations.Nullable;

/**
 * Watches the shards' replies. A result is exact only if their records add up, in every stage, to
 * the very records that each of them grouped, under the criteria in force on the coordinator.
 */
final class Exactness {
  private final Criteria criteria;
  private @Nullable Long recordsDigest;
  private @Nullable String doubt;

  Exactness(Criteria criteria) {
    this.criteria = criteria;
  }

  void noteGuess(Map<?, ?> reply) {
    if (reply.containsKey(Wire.GUESSED)) {
      doubt = "a facet excluded tags that the coordinator could not find in the request";
    }
  }

  /** Takes the replies of all shards to one stage. */
  void checkStage(List<Map<?, ?>> replies) {
    long digest =
        replies.stream()
            .mapToLong(reply -> (Long) Objects.requireNonNull(reply.get(Wire.DIGEST)))
            .sum();
    Long stamp = IndexGroups.stampOf(digest, criteria);
    if ((recordsDigest != null && recordsDigest != digest)
        || replies.isEmpty()
        || replies.stream()
            .anyMatch(
                reply -> reply.containsKey(Wire.STAMP) && !stamp.equals(reply.get(Wire.STAMP)))) {
      doubt = Summary.PART;
    }
    recordsDigest = digest;
  }

  /** Why the result may not be exact, if it may not. */
  @Nullable String doubt() {
    return doubt;
  }
}
