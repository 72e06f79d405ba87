package org.doublet.solr.crowd;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.apache.solr.common.SolrException;
import org.doublet.solr.feedback.PostedJudgement;

/** Counts each voter's votes on this node, in minutes that start with their first vote. */
final class VoteRateLimiter {
  private static final int MAX_VOTERS = 100_000;

  private final Cache<String, AtomicLong> counts =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumSize(MAX_VOTERS)
          .expireAfterWrite(Duration.ofMinutes(1))
          .build();

  /** Counts a whole batch, or none of it if one voter would pass the limit. */
  synchronized void admit(List<PostedJudgement> batch, int limit) {
    Map<String, Long> added =
        batch.stream().collect(Collectors.groupingBy(PostedJudgement::by, Collectors.counting()));
    added.forEach(
        (voter, votes) -> {
          if (count(voter).get() + votes > limit) {
            throw new SolrException(
                SolrException.ErrorCode.TOO_MANY_REQUESTS,
                "Voter '%s' would pass the limit of %d votes a minute (crowd.votesPerMinute)"
                    .formatted(voter, limit));
          }
        });
    added.forEach((voter, votes) -> count(voter).addAndGet(votes));
  }

  private AtomicLong count(String voter) {
    return counts.get(voter, name -> new AtomicLong());
  }
}
