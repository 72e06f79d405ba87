package org.doublet.solr.grouping;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.solr.compat.SolrCalls;
import org.doublet.solr.node.BackgroundWork;
import org.doublet.work.GroupingLevel;
import org.doublet.work.LabelsByLevel;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The way to a core's groups, for searches and routes alike. It knows the criteria in force, and
 * regroups when anything changes.
 */
public final class GroupService implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(GroupService.class);
  private static final long RETRY_SECONDS = 5;

  /** A commit waits for the warming, and indexing clients give up after a minute or so. */
  private static final long LONGEST_WARMING_MILLIS = 30_000;

  private static final String THRESHOLD = "dedup.threshold";

  /**
   * How the groups stand.
   *
   * @param waitingFor why the groups are not settled; empty when they are
   */
  public record Standing(IndexCorpus.Census census, List<String> waitingFor) {}

  private final Profile profile;
  private final Supplier<Model> activeModel;
  private final Supplier<LabelsByLevel> labels;
  private final long profileDigest;
  private final GroupSource source;
  private final long maxWaitMillis;
  private final ScheduledExecutorService background = BackgroundWork.scheduler("keeper");
  private final AtomicBoolean queued = new AtomicBoolean();
  private volatile @Nullable GroupingCriteria inForce;
  private volatile SoftReference<SearcherGroups> lastSearched = new SoftReference<>(null);

  /**
   * @param sources makes the source, given what it should call when its records change
   */
  public GroupService(
      Profile profile,
      long profileDigest,
      Supplier<Model> activeModel,
      Supplier<LabelsByLevel> labels,
      long maxWaitMillis,
      Function<Runnable, GroupSource> sources) {
    this.profile = profile;
    this.activeModel = activeModel;
    this.labels = labels;
    this.profileDigest = profileDigest;
    this.maxWaitMillis = maxWaitMillis;
    source = sources.apply(this::regroupSoon);
  }

  /** The active model and the labels as they stand now. */
  @SuppressWarnings("ReferenceEquality") // The model stays the same instance until it changes.
  public GroupingCriteria criteria() {
    Model model = activeModel.get();
    LabelsByLevel said = labels.get();
    GroupingCriteria known = inForce;
    if (known == null || known.model() != model) {
      known = GroupingCriteria.of(model, profile, profileDigest, said);
      inForce = known;
    } else if (!known.hasLabels(said)) {
      known = known.withLabels(said);
      inForce = known;
    }
    return known;
  }

  /** The criteria in force, at the request's {@code dedup.level} and {@code dedup.threshold}. */
  public GroupingCriteria criteria(SolrParams request) {
    InputReader params = InputReader.parameters(request::get);
    GroupingCriteria criteria = criteria().at(params.choice("dedup.level", GroupingLevel.EDITION));
    return params.has(THRESHOLD)
        ? criteria.withThreshold(params.number(THRESHOLD, 0, 1))
        : criteria;
  }

  /** The groups in force, which the caller closes. */
  public GroupsSnapshot current() {
    return current(criteria());
  }

  public GroupsSnapshot current(Model model) {
    return current(GroupingCriteria.of(model, profile, profileDigest, labels.get()));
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

  /**
   * The editions last computed, if any, which the caller closes.
   *
   * @param fresh whether to wait for those in force first, for at most {@code maxWaitMs}
   */
  public Optional<GroupsSnapshot> latestEditions(boolean fresh) {
    Optional<GroupsSnapshot> current =
        fresh ? source.current(criteria(), false, maxWaitMillis) : Optional.empty();
    return current.or(() -> source.cache().latest(GroupingLevel.EDITION));
  }

  /** The stamp of the editions in force, unless they or the works that are kept take too long. */
  public Optional<Long> stamp(long waitMillis) {
    Optional<GroupsSnapshot> groups = source.current(fullestKept(), false, waitMillis);
    groups.ifPresent(GroupsSnapshot::close);
    return groups.map(
        kept ->
            GroupsSnapshot.stampOf(kept.corpus().census().digest(), kept.criteria().editions()));
  }

  /** The criteria in force, for works if those are kept. */
  private GroupingCriteria fullestKept() {
    return source.cache().keepsWorks() ? criteria().at(GroupingLevel.WORK) : criteria();
  }

  /**
   * The groups asked for, or else the last computed, or else none: compare stamps to know which.
   * They stay open until the request ends.
   */
  public SearcherGroups forSearch(SolrQueryRequest request, GroupingCriteria criteria) {
    IndexCorpus own = ownRecords(request.getSearcher());
    // Under timeAllowed, half the time is left for the search itself.
    long allowed = request.getParams().getLong(CommonParams.TIME_ALLOWED, -1L);
    long waitMillis = allowed > 0 ? Math.min(allowed / 2, maxWaitMillis) : maxWaitMillis;
    Optional<GroupsSnapshot> held =
        source
            .forSearch(request.getSearcher(), criteria, isTrial(criteria), waitMillis)
            .or(() -> source.cache().latest(criteria.level()));
    if (held.isEmpty()) {
      return new SearcherGroups(GroupsSnapshot.none(own, criteria), own);
    }
    GroupsSnapshot groups = held.get();
    SolrCalls.closeAfterResponse(groups);
    if (groups.corpus() == own) {
      return new SearcherGroups(groups, own);
    }
    SearcherGroups known = lastSearched.get();
    if (known == null || known.grouping() != groups.grouping() || known.own() != own) {
      known = new SearcherGroups(groups, own);
      lastSearched = new SoftReference<>(known);
    }
    return known;
  }

  /** The keyed records of one of this core's own searchers. */
  public IndexCorpus ownRecords(SolrIndexSearcher searcher) {
    return source.ownRecords(searcher);
  }

  /** Whether the groups reflect every commit and label, with the collection's record counts. */
  public Standing standing() {
    return source.standing(fullestKept());
  }

  /** How far the running work is, from 0 to 1. */
  public double progress() {
    return source.cache().progress().orElse(0);
  }

  /** The figures of the work done since the core loaded, by name. */
  public Map<String, Long> meters() {
    return source.cache().meters();
  }

  /** Hears that records were committed, here or perhaps elsewhere. */
  public void recordsChanged() {
    source.recordsChanged();
    regroupSoon();
  }

  /**
   * Keeps a new searcher warming until its groups are ready, so that no search has to wait for
   * them.
   */
  public void warm(SolrIndexSearcher searcher) {
    try {
      source.warm(searcher, fullestKept(), Math.min(maxWaitMillis, LONGEST_WARMING_MILLIS));
    } catch (RuntimeException e) {
      // Solr would skip the listeners after this one. The background thread reports it and tries
      // again.
      LOG.debug("Could not group while warming", e);
    }
  }

  /** Whether these criteria score or cut otherwise than those in force. */
  private boolean isTrial(GroupingCriteria criteria) {
    return criteria.editions().judge().digest() != criteria().judge().digest();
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
