package org.doublet.solr.facet;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;

/** One field's doc values, as keys that sort as its terms do. Good for one pass over the docs. */
interface FieldValues {
  /** How many keys there are if they run from zero without gaps, and else -1. */
  int range();

  /** Gives the counter the keys of some ascending docs of one segment, each key once for a doc. */
  void read(LeafReaderContext leaf, int[] docs, int from, int to, TermCounter counter)
      throws IOException;

  /** Whether the request's filters on terms let a key through. */
  boolean accepts(long key) throws IOException;

  String label(long key) throws IOException;
}
