package org.doublet.solr.api;

import java.util.List;
import org.doublet.group.PairConstraint;
import org.doublet.merge.MergeAdvice;
import org.doublet.profile.SourceRecord;

/** What people have said about records. */
public interface LabelSource {
  /** A decision or a confident consensus, with the values that it was given on. */
  record Label(
      SourceRecord a, SourceRecord b, boolean duplicate, double probability, boolean decided) {}

  /**
   * Decisions and confident consensus, one for each pair: the same instance until they change.
   * Called on every dedup query.
   */
  List<PairConstraint> constraints();

  List<Label> forTraining();

  /** Curators' choices of merged values, and what they teach. Called on every dedup query. */
  MergeAdvice mergeAdvice();
}
