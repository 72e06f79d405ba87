package org.doublet.solr.collapse;

import org.apache.lucene.search.Scorable;

/** Hands a score that was collected earlier to code that expects a live scorer. */
final class ReplayedScore extends Scorable {
  int doc = -1;
  float value;

  @Override
  public float score() {
    return value;
  }

  @Override
  public int docID() {
    return doc;
  }
}
