package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.solr.search.DelegatingCollector;
import org.jspecify.annotations.Nullable;

/**
 * Holds a search's hits back until the heads are known, then hands on those that show. This spares
 * the main search a second run of its query.
 */
final class BufferingCollapseCollector extends DelegatingCollector {
  /** Says which docs to hide, once all hits are in. */
  interface Referee {
    IntPredicate hidden(HitCollector hits) throws IOException;
  }

  private final boolean refereeNeedsScores;
  private final Referee referee;
  private final List<LeafReaderContext> leaves = new ArrayList<>();
  private @Nullable HitCollector hits;

  BufferingCollapseCollector(boolean refereeNeedsScores, Referee referee) {
    this.refereeNeedsScores = refereeNeedsScores;
    this.referee = referee;
  }

  /** Made on first use, since the delegate is set after construction. */
  private HitCollector hits() {
    if (hits == null) {
      hits = new HitCollector(refereeNeedsScores || delegate.scoreMode().needsScores());
    }
    return hits;
  }

  @Override
  public ScoreMode scoreMode() {
    return hits().scoreMode();
  }

  @Override
  protected void doSetNextReader(LeafReaderContext leaf) {
    leaves.add(leaf);
    hits().doSetNextReader(leaf);
  }

  @Override
  public void setScorer(Scorable current) {
    hits().setScorer(current);
  }

  @Override
  public void collect(int doc) throws IOException {
    hits().collect(doc);
  }

  @Override
  public void complete() throws IOException {
    HitCollector all = hits();
    IntPredicate hidden = referee.hidden(all);
    int from = 0;
    for (LeafReaderContext leaf : leaves) {
      int end = leaf.docBase + leaf.reader().maxDoc();
      int to = from;
      while (to < all.size() && all.doc(to) < end) {
        to++;
      }
      replay(leaf, from, to, hidden);
      from = to;
    }
    super.complete();
  }

  private void replay(LeafReaderContext leaf, int from, int to, IntPredicate hidden)
      throws IOException {
    HitCollector all = hits();
    ReplayedScore known = new ReplayedScore();
    try {
      LeafCollector collector = delegate.getLeafCollector(leaf);
      collector.setScorer(known);
      for (int hit = from; hit < to; hit++) {
        if (!hidden.test(all.doc(hit))) {
          known.doc = all.doc(hit) - leaf.docBase;
          known.value = all.score(hit);
          collector.collect(known.doc);
        }
      }
      collector.finish();
    } catch (CollectionTerminatedException expected) {
      // This is how a collector says that it needs no more of this segment.
    }
  }
}
