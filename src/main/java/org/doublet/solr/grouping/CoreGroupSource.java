package org.doublet.solr.grouping;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.index.Term;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.util.IOFunction;
import org.apache.solr.util.RefCounted;
import org.doublet.profile.Profile;

/** The groups of a core that holds its whole collection. */
public final class CoreGroupSource implements GroupSource {
  /** Small changes group within this time, so that status right after a commit says settled. */
  private static final long STATUS_WAIT_MILLIS = 250;

  private final SolrCore core;
  private final GroupCache cache;

  public CoreGroupSource(SolrCore core, Profile profile) {
    this.core = core;
    // A key of another type is not found so, and is then looked for among the fingerprints.
    String idField = core.getLatestSchema().getUniqueKeyField().getName();
    cache =
        new GroupCache(
            new CorpusCache(profile, id -> new Term(idField, id)),
            Path.of(core.getDataDir()).resolve("doublet"));
  }

  @Override
  public GroupCache cache() {
    return cache;
  }

  @Override
  public IndexCorpus ownRecords(SolrIndexSearcher searcher) {
    return cache.corpus(searcher.getRawReader());
  }

  @Override
  public Optional<GroupsSnapshot> forSearch(
      SolrIndexSearcher searcher, GroupingCriteria criteria, boolean trial, long waitMillis) {
    return cache.await(searcher.getRawReader(), criteria, trial, waitMillis);
  }

  @Override
  public Optional<GroupsSnapshot> current(
      GroupingCriteria criteria, boolean trial, long waitMillis) {
    return withSearcher(searcher -> forSearch(searcher, criteria, trial, waitMillis));
  }

  @Override
  public void catchUp(GroupingCriteria criteria) {
    // The newest searcher may still be warming: its groups are then ready when it starts to serve.
    RefCounted<SolrIndexSearcher> newest = core.getNewestSearcher(false);
    if (newest != null) {
      try {
        cache.catchUp(newest.get().getRawReader(), criteria);
      } finally {
        newest.decref();
      }
    }
  }

  @Override
  public void warm(SolrIndexSearcher searcher, GroupingCriteria criteria, long waitMillis) {
    forSearch(searcher, criteria, false, waitMillis).ifPresent(GroupsSnapshot::close);
  }

  @Override
  public GroupService.Standing standing(GroupingCriteria criteria) {
    return withSearcher(
        searcher -> {
          Optional<GroupsSnapshot> groups =
              forSearch(searcher, criteria, false, STATUS_WAIT_MILLIS);
          groups.ifPresent(GroupsSnapshot::close);
          return new GroupService.Standing(
              ownRecords(searcher).census(), groups.isPresent() ? List.of() : List.of("grouping"));
        });
  }

  /** Applies a function to the searcher that serves requests now. */
  private <T> T withSearcher(IOFunction<SolrIndexSearcher, T> function) {
    try {
      return core.withSearcher(function);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    cache.close();
  }
}
