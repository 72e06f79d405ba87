package org.doublet.solr.search;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.apache.lucene.util.Bits;
import org.apache.solr.search.DocSet;
import org.doublet.group.Grouping;
import org.jspecify.annotations.Nullable;

/** Counts the records that match a search, and keeps those that have duplicates, in doc order. */
final class Matches extends SimpleCollector {
  final IntArrayList docs = new IntArrayList();
  final IntArrayList slots = new IntArrayList();
  final FloatArrayList scores = new FloatArrayList();

  private final SearcherGroups groups;
  private final boolean needsScores;
  private long records;
  private int docBase;
  private @Nullable Scorable scorer;

  Matches(SearcherGroups groups, boolean needsScores) {
    this.groups = groups;
    this.needsScores = needsScores;
  }

  /** Takes a ready set of docs, which all score alike, without running a query. */
  void collectAll(DocSet all) {
    records = all.size();
    int most = Math.min(all.size(), groups.grouping().slots());
    docs.ensureCapacity(most);
    slots.ensureCapacity(most);
    Bits bits = all.getBits();
    for (int doc = 0, end = groups.own().fingerprints().length; doc < end; doc++) {
      int slot = groups.slotOf(doc);
      if (slot != Grouping.ALONE && bits.get(doc)) {
        docs.add(doc);
        slots.add(slot);
      }
    }
    if (needsScores) {
      scores.resize(docs.size());
      Arrays.fill(scores.buffer, 1);
    }
  }

  long records() {
    return records;
  }

  @Override
  public ScoreMode scoreMode() {
    return needsScores ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
  }

  @Override
  protected void doSetNextReader(LeafReaderContext leaf) {
    docBase = leaf.docBase;
  }

  @Override
  public void setScorer(Scorable current) {
    scorer = needsScores ? current : null;
  }

  @Override
  public void collect(int doc) throws IOException {
    records++;
    int slot = groups.slotOf(docBase + doc);
    if (slot != Grouping.ALONE) {
      docs.add(docBase + doc);
      slots.add(slot);
      if (scorer != null) {
        scores.add(scorer.score());
      }
    }
  }
}
