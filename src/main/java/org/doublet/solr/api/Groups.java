package org.doublet.solr.api;

import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.ScoredLinks;

/** A consistent view of the collection's groups. It holds an index open until closed. */
public interface Groups extends AutoCloseable {
  /** Every keyed record, prepared. */
  Corpus corpus();

  /** The scored pairs: duplicates, doubtful ones, and those that share an identifier. */
  ScoredLinks links();

  Grouping grouping();

  /** Equal for two views only when records, model and labels are: a key for caches. */
  long stamp();

  @Override
  void close();
}
