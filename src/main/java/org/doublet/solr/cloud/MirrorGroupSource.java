package org.doublet.solr.cloud;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.profile.Profile;
import org.doublet.solr.grouping.CorpusCache;
import org.doublet.solr.grouping.GroupCache;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupSource;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.solr.grouping.IndexCorpus;
import org.doublet.solr.node.BackgroundWork;

/** The groups of a replica's whole collection, from its node's mirror. */
public final class MirrorGroupSource implements GroupSource {
  /**
   * A label regroups well within this. Longer work is not waited for: the reply says approximate.
   */
  private static final long SEARCH_WAIT_MILLIS = 1000;

  private final CorpusCache own;
  private final Runnable onChange;
  private final CollectionMirror mirror;

  public MirrorGroupSource(SolrCore core, Profile profile, long profileDigest, Runnable onChange) {
    own = new CorpusCache(profile);
    this.onChange = onChange;
    mirror = CollectionMirror.join(core, profile, profileDigest, onChange);
  }

  @Override
  public GroupCache cache() {
    return mirror.cache;
  }

  @Override
  public IndexCorpus ownRecords(SolrIndexSearcher searcher) {
    return own.of(searcher.getRawReader());
  }

  @Override
  public Optional<GroupsSnapshot> forSearch(
      SolrIndexSearcher searcher, GroupingCriteria criteria, boolean trial, long waitMillis) {
    if (mirror.shards.count() > 1) {
      boolean cold = trial || cache().lacksWorks(criteria);
      return groups(criteria, trial, cold ? waitMillis : Math.min(waitMillis, SEARCH_WAIT_MILLIS));
    }
    // A collection of one shard is as fresh as one core.
    long mirrored = mirror.index.read(index -> cache().corpus(index).census().digest());
    return mirrored == ownRecords(searcher).census().digest()
        ? groups(criteria, trial, waitMillis)
        : current(criteria, trial, waitMillis);
  }

  @Override
  public Optional<GroupsSnapshot> current(
      GroupingCriteria criteria, boolean trial, long waitMillis) {
    long start = System.nanoTime();
    return BackgroundWork.await(mirror.pull().thenApply(done -> true), waitMillis)
        .flatMap(
            pulled ->
                groups(
                    criteria,
                    trial,
                    waitMillis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
  }

  private Optional<GroupsSnapshot> groups(
      GroupingCriteria criteria, boolean trial, long waitMillis) {
    return mirror.index.read(index -> cache().await(index, criteria, trial, waitMillis));
  }

  @Override
  public void catchUp(GroupingCriteria criteria) {
    mirror.index.read(
        index -> {
          cache().catchUp(index, criteria);
          return index;
        });
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The mirror tells its users when it has changed.
  public void recordsChanged() {
    mirror.pull();
  }

  @Override
  public GroupService.Standing standing(GroupingCriteria criteria) {
    Map<String, List<Replica>> shards = mirror.shards.serving();
    Map<String, Future<NamedList<Object>>> asked = new HashMap<>();
    shards.values().stream()
        .flatMap(List::stream)
        .forEach(
            replica ->
                asked.put(
                    replica.getCoreName(),
                    mirror.shards.start(
                        replica, MirrorRoutes.STANDING, new ModifiableSolrParams())));
    List<String> waitingFor = new ArrayList<>();
    Map<String, NamedList<Object>> replies = new TreeMap<>();
    IndexCorpus.Census total = IndexCorpus.Census.NONE;
    for (Map.Entry<String, List<Replica>> shard : shards.entrySet()) {
      Set<IndexCorpus.Census> counts = new LinkedHashSet<>();
      for (Replica replica : shard.getValue()) {
        try {
          NamedList<Object> reply =
              ShardClient.await(Objects.requireNonNull(asked.get(replica.getCoreName())));
          replies.put(replica.getCoreName(), reply);
          MirrorRoutes.otherRelease(reply)
              .ifPresent(other -> waitingFor.add(replica.getCoreName() + " runs Doublet " + other));
          counts.add(MirrorRoutes.readCensus(reply));
        } catch (IOException | SolrException e) {
          waitingFor.add(replica.getCoreName() + " did not answer: " + e.getMessage());
        }
      }
      if (counts.size() != 1) {
        waitingFor.add(
            shard.getKey()
                + (counts.isEmpty()
                    ? " has no active replica"
                    : " has replicas that lag behind its leader"));
      }
      total = total.plus(counts.stream().findFirst().orElse(IndexCorpus.Census.NONE));
    }
    long stamp = GroupsSnapshot.stampOf(total.digest(), criteria.editions());
    if (waitingFor.isEmpty()) {
      replies.forEach(
          (replica, reply) -> {
            if (!MirrorRoutes.hasStamp(reply, stamp)) {
              waitingFor.add(replica + " is grouping");
            }
          });
    }
    return new GroupService.Standing(total, waitingFor);
  }

  @Override
  public void close() {
    mirror.leave(onChange);
    own.clear();
  }
}
