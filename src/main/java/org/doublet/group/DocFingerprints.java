package org.doublet.group;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The fingerprint of each doc of a corpus. Those of successive commits share what is unchanged. */
public final class DocFingerprints {
  /** Those of no docs. */
  public static final DocFingerprints NONE = new DocFingerprints(new PagedInts(0), 0);

  private static final int DOCS_IN_PAGE = PagedInts.PAGE / 2;

  private final PagedInts halves;
  private final int size;

  private DocFingerprints(PagedInts halves, int size) {
    this.halves = halves;
    this.size = size;
  }

  public static DocFingerprints of(long... values) {
    DocFingerprints all = NONE.copy(values.length);
    for (int doc = 0; doc < values.length; doc++) {
      all.set(doc, values[doc]);
    }
    return all;
  }

  /** A copy of another size, to {@link #set} what differs and every doc that it gains. */
  public DocFingerprints copy(int docs) {
    PagedInts copy = new PagedInts(halves);
    copy.grow(2 * docs);
    return new DocFingerprints(copy, docs);
  }

  /** Only for a fresh {@link #copy} that nobody else has seen. */
  public void set(int doc, long fingerprint) {
    halves.set(2 * doc, (int) (fingerprint >>> Integer.SIZE));
    halves.set(2 * doc + 1, (int) fingerprint);
  }

  /** The number of docs, absent ones too. */
  public int size() {
    return size;
  }

  public long get(int doc) {
    return (long) halves.get(2 * doc) << Integer.SIZE
        | Integer.toUnsignedLong(halves.get(2 * doc + 1));
  }

  public LongStream stream() {
    return IntStream.range(0, size).mapToLong(this::get);
  }

  /** Visits, ascending, the docs that hold a record here and another or none there. */
  void forEachMissingFrom(DocFingerprints other, IntConsumer visitor) {
    for (int start = 0; start < size; start += DOCS_IN_PAGE) {
      int end = Math.min(size, start + DOCS_IN_PAGE);
      if (end > other.size || !halves.hasSamePage(other.halves, 2 * start)) {
        for (int doc = start; doc < end; doc++) {
          if (get(doc) != Corpus.ABSENT && (doc >= other.size || other.get(doc) != get(doc))) {
            visitor.accept(doc);
          }
        }
      }
    }
  }
}
