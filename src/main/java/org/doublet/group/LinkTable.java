package org.doublet.group;

import java.util.Arrays;

/**
 * Numbered links between docs, with each doc's links at hand. A copy costs what it changes.
 *
 * <p>Link n has the ends 2n and 2n + 1, and the ends at one doc form a chain.
 */
final class LinkTable {
  static final int NONE = -1;

  private final PagedInts firstEnds;
  private final PagedInts nextEnds;
  private final PagedInts docs;
  private final PagedInts scores;
  private int size;

  LinkTable() {
    firstEnds = new PagedInts(NONE);
    nextEnds = new PagedInts(NONE);
    docs = new PagedInts(0);
    scores = new PagedInts(0);
  }

  /** A copy with room for this many docs. */
  LinkTable(LinkTable other, int docCount) {
    firstEnds = new PagedInts(other.firstEnds);
    firstEnds.grow(docCount);
    nextEnds = new PagedInts(other.nextEnds);
    docs = new PagedInts(other.docs);
    scores = new PagedInts(other.scores);
    size = other.size;
  }

  int size() {
    return size;
  }

  float score(int link) {
    return Float.intBitsToFloat(scores.get(link));
  }

  int lower(int link) {
    return Math.min(docs.get(2 * link), docs.get(2 * link + 1));
  }

  int upper(int link) {
    return Math.max(docs.get(2 * link), docs.get(2 * link + 1));
  }

  /** Receives a link and the doc at its other end. */
  interface NeighbourVisitor {
    void visit(int link, int other);
  }

  void forEachAt(int doc, NeighbourVisitor visitor) {
    for (int end = firstEnds.get(doc); end != NONE; end = nextEnds.get(end)) {
      visitor.visit(end / 2, docs.get(end ^ 1));
    }
  }

  /** The link between two docs, or {@link #NONE}. */
  int between(int a, int b) {
    for (int end = firstEnds.get(a); end != NONE; end = nextEnds.get(end)) {
      if (docs.get(end ^ 1) == b) {
        return end / 2;
      }
    }
    return NONE;
  }

  void add(int a, int b, float score) {
    attach(2 * size, a);
    attach(2 * size + 1, b);
    scores.set(size++, Float.floatToIntBits(score));
  }

  private void attach(int end, int doc) {
    docs.set(end, doc);
    nextEnds.set(end, firstEnds.get(doc));
    firstEnds.set(doc, end);
  }

  /** The last link takes the number of the one removed. */
  void remove(int link) {
    detach(link);
    int last = --size;
    if (link != last) {
      detach(last);
      attach(2 * link, docs.get(2 * last));
      attach(2 * link + 1, docs.get(2 * last + 1));
      scores.set(link, scores.get(last));
    }
  }

  private void detach(int link) {
    for (int end = 2 * link; end <= 2 * link + 1; end++) {
      int before = firstEnds.get(docs.get(end));
      if (before == end) {
        firstEnds.set(docs.get(end), nextEnds.get(end));
      } else {
        while (nextEnds.get(before) != end) {
          before = nextEnds.get(before);
        }
        nextEnds.set(before, nextEnds.get(end));
      }
    }
  }

  /** Removes the links of records that are gone, and follows those that moved. */
  void follow(DocChanges changes) {
    for (int i = 0; i < changes.left.length; i++) {
      while (changes.places[i] == DocRemapper.GONE && firstEnds.get(changes.left[i]) != NONE) {
        remove(firstEnds.get(changes.left[i]) / 2);
      }
    }
    // One record may move to where another was, so all leave before any arrives.
    int[] chains = Arrays.stream(changes.left).map(firstEnds::get).toArray();
    Arrays.stream(changes.left).forEach(doc -> firstEnds.set(doc, NONE));
    for (int i = 0; i < chains.length; i++) {
      if (chains[i] != NONE) {
        firstEnds.set(changes.places[i], chains[i]);
      }
      for (int end = chains[i]; end != NONE; end = nextEnds.get(end)) {
        docs.set(end, changes.places[i]);
      }
    }
  }
}
