package org.doublet.solr.collapse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.Accountable;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.EventParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.CacheConfig;
import org.apache.solr.search.CacheRegenerator;
import org.apache.solr.search.ExtendedQuery;
import org.apache.solr.search.SolrCache;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what broad searches have worked out, for as long as the searcher and the groups stay.
 * It is Solr's user cache {@code dedupCache} if the config has one, and else a small one of its
 * own.
 */
public final class SearchCache {
  private static final String NAME = "dedupCache";
  private static final int OWN_MEGABYTES = 32;

  /** Fewer matches are quicker to work out again than they are worth their place. */
  private static final int BROAD = 10_000;

  private static final int BROAD_SHARE = 8;

  private record Key(Query query, Set<Query> filters, long stamp, Object details) {}

  /** Offers a value again for a new searcher. It must hold on to no searcher or request. */
  interface Warmer {
    void warm(SolrQueryRequest request) throws IOException;
  }

  /**
   * A value, and how to make it again.
   *
   * @param ramBytesUsed with its key, of which Solr's cache takes a fixed size for granted
   * @param params those of the request that the warmer gets
   */
  private record Entry(Object value, long ramBytesUsed, Warmer warmer, SolrParams params)
      implements Accountable {}

  private final GroupService groups;
  private final Cache<SolrIndexSearcher, Cache<Key, Entry>> own =
      Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

  public SearchCache(SolrCore core, GroupService groups) {
    this.groups = groups;
    CacheConfig config = core.getSolrConfig().userCacheConfigs.get(NAME);
    if (config != null) {
      config.setRegenerator(new Rerun());
    }
  }

  /** The groups that a warmer's request asks for. */
  SearcherGroups groupsFor(SolrQueryRequest request) {
    return groups.forSearch(request, groups.criteria(request.getParams()));
  }

  /**
   * Where one result belongs.
   *
   * @param details all else that the result depends on
   */
  public Place place(
      SolrQueryRequest request, Query query, List<Query> filters, long stamp, Object details) {
    boolean cacheable =
        Stream.concat(Stream.of(query), filters.stream())
            .noneMatch(each -> each instanceof ExtendedQuery marked && !marked.getCache());
    return new Place(
        request, cacheable ? new Key(query, Set.copyOf(filters), stamp, details) : null);
  }

  /** One place in the cache. */
  public final class Place {
    private final SolrQueryRequest request;
    private final @Nullable Key key;

    private Place(SolrQueryRequest request, @Nullable Key key) {
      this.request = request;
      this.key = key;
    }

    public <T> @Nullable T get(Class<T> type) {
      if (key == null) {
        return null;
      }
      SolrCache<Key, Entry> configured = configured();
      Entry entry = configured != null ? configured.get(key) : own().getIfPresent(key);
      return entry == null ? null : type.cast(entry.value);
    }

    /** Keeps a value that nobody changes, if it comes from enough matches. */
    public void offer(Object value, long bytes, long matches) {
      String path = Objects.toString(request.getContext().get(CommonParams.PATH), "/select");
      offer(value, bytes, matches, new SearchReplay(path), request.getOriginalParams());
    }

    void offer(Object value, long bytes, long matches, Warmer warmer, SolrParams params) {
      if (key == null || matches < Math.min(BROAD, request.getSearcher().numDocs() / BROAD_SHARE)) {
        return;
      }
      // The parameters also stand in for the queries that do not tell their size.
      long keyBytes =
          HeapSize.of(List.of(key.query, key.filters, key.details, request.getParams()));
      Entry entry = new Entry(value, bytes + keyBytes, warmer, new ModifiableSolrParams(params));
      SolrCache<Key, Entry> configured = configured();
      if (configured != null) {
        configured.put(key, entry);
      } else {
        own().put(key, entry);
      }
    }

    @SuppressWarnings("unchecked") // Nothing else writes to this cache.
    private @Nullable SolrCache<Key, Entry> configured() {
      return request.getSearcher().getCache(NAME);
    }

    private Cache<Key, Entry> own() {
      return own.get(
          request.getSearcher(),
          searcher ->
              Caffeine.newBuilder()
                  .maximumWeight(OWN_MEGABYTES << 10)
                  .<Key, Entry>weigher(
                      (any, entry) -> (int) (entry.ramBytesUsed >> 10) + OWN_MEGABYTES)
                  .executor(Runnable::run)
                  .build());
    }
  }

  /** Has the warmer of each entry work on a new searcher. */
  private static final class Rerun implements CacheRegenerator {
    @Override
    public <K, V> boolean regenerateItem(
        SolrIndexSearcher searcher, SolrCache<K, V> cache, SolrCache<K, V> old, K key, V value)
        throws IOException {
      SolrCore core = searcher.getCore();
      // A shard's groups change only after its new searcher serves, so there is nothing to warm.
      if (core.getCoreContainer().isZooKeeperAware()) {
        return false;
      }
      Entry entry = (Entry) value;
      ModifiableSolrParams params =
          new ModifiableSolrParams(entry.params).set(EventParams.EVENT, EventParams.NEW_SEARCHER);
      try (SolrQueryRequest request =
          new SolrQueryRequestBase(core, params) {
            @Override
            public SolrIndexSearcher getSearcher() {
              return searcher;
            }
          }) {
        SolrQueryResponse response = new SolrQueryResponse();
        response.addResponseHeader(new SimpleOrderedMap<>());
        SolrRequestInfo.setRequestInfo(new SolrRequestInfo(request, response));
        try {
          entry.warmer.warm(request);
        } finally {
          SolrRequestInfo.clearRequestInfo();
        }
      }
      return true;
    }
  }
}
