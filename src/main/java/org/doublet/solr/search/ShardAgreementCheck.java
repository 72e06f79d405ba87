package org.doublet.solr.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.jspecify.annotations.Nullable;

/**
 * Watches the shards' replies. A result is exact only if their records add up, in every stage, to
 * the very records that each of them grouped, under the criteria in force on the coordinator.
 */
final class ShardAgreementCheck {
  private final GroupingCriteria criteria;
  private @Nullable Long recordsDigest;
  private @Nullable String doubt;

  ShardAgreementCheck(GroupingCriteria criteria) {
    this.criteria = criteria;
  }

  void noteGuess(Map<?, ?> reply) {
    if (reply.containsKey(ShardProtocol.GUESSED)) {
      doubt =
          "a shard's groups changed during the search, or a facet excluded tags that the coordinator could not find in the request";
    }
  }

  /** Takes the replies of all shards to one stage. */
  void checkStage(List<Map<?, ?>> replies) {
    long digest =
        replies.stream()
            .mapToLong(reply -> (Long) Objects.requireNonNull(reply.get(ShardProtocol.DIGEST)))
            .sum();
    Long stamp = GroupsSnapshot.stampOf(digest, criteria);
    if ((recordsDigest != null && recordsDigest != digest)
        || replies.isEmpty()
        || replies.stream()
            .anyMatch(
                reply ->
                    reply.containsKey(ShardProtocol.STAMP)
                        && !stamp.equals(reply.get(ShardProtocol.STAMP)))) {
      doubt = DedupSectionWriter.PART;
    }
    recordsDigest = digest;
  }

  /** Why the result may not be exact, if it may not. */
  @Nullable String doubt() {
    return doubt;
  }
}
