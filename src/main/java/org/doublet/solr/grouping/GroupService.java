package org.doublet.solr.grouping;

import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.doublet.group.PairConstraint;
import org.doublet.score.Model;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.node.BackgroundWork;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One core's way to the groups: it knows the criteria in force and regroups when anything changes.
 */
public final class GroupService implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(GroupService.class);
  private static final long RETRY_SECONDS = 5;

  private final Doublet doublet;
  private final long profileDigest;
  private final GroupSource source;
  private final long maxWaitMillis;
  private final ScheduledExecutorService background = BackgroundWork.scheduler("keeper");
  private final AtomicBoolean queued = new AtomicBoolean();
  private volatile @Nullable GroupingCriteria inForce;

  /**
   * @param sources makes the source, given what it should call when its records change
   */
  public GroupService(
      Doublet doublet,
      long profileDigest,
      long maxWaitMillis,
      Function<Runnable, GroupSource> sources) {
    this.doublet = doublet;
    this.profileDigest = profileDigest;
    this.maxWaitMillis = maxWaitMillis;
    source = sources.apply(this::regroupSoon);
  }

  public GroupSource source() {
    return source;
  }

  /** How long a request waits for groups. */
  public long maxWaitMillis() {
    return maxWaitMillis;
  }

  /** The active model and the labels as they stand now. */
  @SuppressWarnings("ReferenceEquality") // Both stay the same instance until they change.
  public GroupingCriteria criteria() {
    Model model = doublet.models().active();
    List<PairConstraint> constraints = doublet.labels().constraints();
    GroupingCriteria known = inForce;
    if (known == null || known.model() != model) {
      known = GroupingCriteria.of(model, doublet.profile(), profileDigest, constraints);
      inForce = known;
    } else if (known.constraints() != constraints) {
      known = known.withConstraints(constraints);
      inForce = known;
    }
    return known;
  }

  /** The criteria in force, at the request's {@code dedup.threshold} if it has one. */
  public GroupingCriteria criteria(SolrParams request) {
    String text = request.get("dedup.threshold");
    if (text == null) {
      return criteria();
    }
    double threshold = NumberUtils.toDouble(text, Double.NaN);
    if (!(threshold >= 0 && threshold <= 1)) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "dedup.threshold must be a number from 0 to 1, not '" + text + "'");
    }
    return criteria().withThreshold(threshold);
  }

  /** The groups in force, which the caller closes. */
  public GroupsSnapshot current() {
    return current(criteria());
  }

  public GroupsSnapshot current(Model model) {
    return current(
        GroupingCriteria.of(
            model, doublet.profile(), profileDigest, doublet.labels().constraints()));
  }

  public GroupsSnapshot current(GroupingCriteria criteria) {
    return source
        .current(criteria, isTrial(criteria), maxWaitMillis)
        .orElseThrow(
            () ->
                new SolrException(
                    SolrException.ErrorCode.SERVICE_UNAVAILABLE,
                    "Groups were not ready within maxWaitMs="
                        + maxWaitMillis
                        + "; see /dedup/status, then ask again"));
  }

  /** Whether these criteria score or cut otherwise than those in force. */
  public boolean isTrial(GroupingCriteria criteria) {
    return criteria.judge().digest() != criteria().judge().digest();
  }

  /** Groups in the background, so that the next search need not wait. */
  public void regroupSoon() {
    schedule(0);
  }

  private void schedule(long seconds) {
    if (queued.compareAndSet(false, true)) {
      BackgroundWork.later(background, TimeUnit.SECONDS.toMillis(seconds), this::regroup);
    }
  }

  private void regroup() {
    queued.set(false);
    try {
      if (!background.isShutdown()) {
        source.catchUp(criteria());
      }
    } catch (RuntimeException e) {
      if (!background.isShutdown()) {
        LOG.warn(
            "Could not group in the background; trying again in {} s: {}",
            RETRY_SECONDS,
            e.toString());
        schedule(RETRY_SECONDS);
      }
    }
  }

  @Override
  public void close() {
    background.shutdown();
    source.close();
    BackgroundWork.stop(background);
  }
}
