package org.doublet.solr.grouping;

import org.doublet.group.GroupingProgress;
import org.jspecify.annotations.Nullable;

/** Computes the groups of one level. */
interface GroupingStep {
  /** Groups a corpus that the caller holds open, starting from the groups that came before. */
  GroupsSnapshot next(
      @Nullable GroupsSnapshot before,
      IndexCorpus corpus,
      GroupingCriteria criteria,
      GroupingProgress progress);
}
