package org.doublet.solr.grouping;

import java.util.Optional;
import org.apache.solr.search.SolrIndexSearcher;

/** Where a core gets the groups of its whole collection: its own index, or the node's mirror. */
public interface GroupSource extends AutoCloseable {
  GroupCache cache();

  /** The keyed records of one of this core's own searchers. */
  IndexCorpus ownRecords(SolrIndexSearcher searcher);

  /**
   * The groups to search with, or empty if they take longer than the wait. The caller closes them.
   */
  Optional<GroupsSnapshot> forSearch(
      SolrIndexSearcher searcher, GroupingCriteria criteria, boolean trial, long waitMillis);

  /** The groups of all committed records, or empty if they take longer. The caller closes them. */
  Optional<GroupsSnapshot> current(GroupingCriteria criteria, boolean trial, long waitMillis);

  /** Groups the newest records ahead of the next search, on the calling background thread. */
  void catchUp(GroupingCriteria criteria);

  /** Groups for a searcher that does not serve yet, if its own records decide the groups. */
  default void warm(SolrIndexSearcher searcher, GroupingCriteria criteria, long waitMillis) {}

  /** Tells the source that records were committed, here or perhaps elsewhere. */
  default void recordsChanged() {}

  /** Whether the groups reflect every commit and label, with the collection's record counts. */
  GroupService.Standing standing(GroupingCriteria criteria);

  @Override
  void close();
}
