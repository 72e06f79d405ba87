package org.doublet.solr.index;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.util.RefCounted;
import org.doublet.profile.Profile;

/** The groups of a core that holds its whole collection. */
public final class CoreGroups implements GroupSource {
  /** Small changes group within this time, so that status right after a commit says settled. */
  private static final long STATUS_WAIT_MILLIS = 250;

  private final SolrCore core;
  private final GroupKeeper keeper;

  public CoreGroups(SolrCore core, Profile profile) {
    this.core = core;
    keeper = new GroupKeeper(profile, Path.of(core.getDataDir()).resolve("doublet"));
  }

  @Override
  public GroupKeeper keeper() {
    return keeper;
  }

  @Override
  public IndexCorpus ownRecords(SolrIndexSearcher searcher) {
    return keeper.corpus(searcher.getRawReader());
  }

  @Override
  public Optional<IndexGroups> forSearch(
      SolrIndexSearcher searcher, Criteria criteria, boolean trial, long waitMillis) {
    return keeper.await(searcher.getRawReader(), criteria, trial, waitMillis);
  }

  @Override
  public Optional<IndexGroups> current(Criteria criteria, boolean trial, long waitMillis) {
    return withSearcher(core, searcher -> forSearch(searcher, criteria, trial, waitMillis));
  }

  @Override
  public void catchUp(Criteria criteria) {
    // The newest searcher may still be warming: its groups are then ready when it starts to serve.
    RefCounted<SolrIndexSearcher> newest = core.getNewestSearcher(false);
    if (newest != null) {
      try {
        keeper.catchUp(newest.get().getRawReader(), criteria);
      } finally {
        newest.decref();
      }
    }
  }

  @Override
  public Standing standing(Criteria criteria) {
    return withSearcher(
        core,
        searcher -> {
          Optional<IndexGroups> groups = forSearch(searcher, criteria, false, STATUS_WAIT_MILLIS);
          groups.ifPresent(IndexGroups::close);
          return new Standing(
              ownRecords(searcher).census(), groups.isPresent() ? List.of() : List.of("grouping"));
        });
  }

  /** Applies a function to the searcher that serves requests now. */
  public static <T> T withSearcher(SolrCore core, Function<SolrIndexSearcher, T> function) {
    RefCounted<SolrIndexSearcher> searcher = core.getSearcher();
    try {
      return function.apply(searcher.get());
    } finally {
      searcher.decref();
    }
  }

  @Override
  public void close() {
    keeper.close();
  }
}
