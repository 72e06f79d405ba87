package org.doublet.solr.search;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.ScoreMode;
import org.apache.solr.search.DelegatingCollector;

/**
 * Holds a search's matches back until the heads are known, then hands on those that show. This
 * spares the main search a second run of its query.
 */
final class Replay extends DelegatingCollector {
  /** Says which docs to hide, once all matches are in. */
  interface Referee {
    IntPredicate hidden(Matches matches) throws IOException;
  }

  private static final int USUAL_MATCHES = 8192;

  private final Matches matches;
  private final Referee referee;
  private final List<LeafReaderContext> leaves = new ArrayList<>();
  private final IntArrayList leafEnds = new IntArrayList();
  private final IntArrayList docs = new IntArrayList(USUAL_MATCHES);
  private final FloatArrayList scores = new FloatArrayList(USUAL_MATCHES);
  private final KnownScore known = new KnownScore();
  private boolean needsScores;

  Replay(Matches matches, Referee referee) {
    this.matches = matches;
    this.referee = referee;
    matches.setScorer(known);
  }

  @Override
  public ScoreMode scoreMode() {
    return delegate.scoreMode().needsScores() || matches.scoreMode().needsScores()
        ? ScoreMode.COMPLETE
        : ScoreMode.COMPLETE_NO_SCORES;
  }

  @Override
  protected void doSetNextReader(LeafReaderContext leaf) {
    if (!leaves.isEmpty()) {
      leafEnds.add(docs.size());
    }
    leaves.add(leaf);
    needsScores = scoreMode().needsScores();
    matches.doSetNextReader(leaf);
  }

  @Override
  public void collect(int doc) throws IOException {
    docs.add(doc);
    if (needsScores) {
      known.value = scorer.score();
      scores.add(known.value);
    }
    matches.collect(doc);
  }

  @Override
  public void complete() throws IOException {
    leafEnds.add(docs.size());
    IntPredicate hidden = referee.hidden(matches);
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      replay(leaves.get(leaf), leaf == 0 ? 0 : leafEnds.get(leaf - 1), leafEnds.get(leaf), hidden);
    }
    super.complete();
  }

  private void replay(LeafReaderContext leaf, int from, int to, IntPredicate hidden)
      throws IOException {
    try {
      LeafCollector collector = delegate.getLeafCollector(leaf);
      known.doc = -1;
      collector.setScorer(known);
      for (int i = from; i < to; i++) {
        known.doc = docs.buffer[i];
        if (!hidden.test(leaf.docBase + known.doc)) {
          known.value = needsScores ? scores.buffer[i] : 0;
          collector.collect(known.doc);
        }
      }
      collector.finish();
    } catch (CollectionTerminatedException expected) {
      // This is how a collector says that it needs no more of this segment.
    }
  }
}
