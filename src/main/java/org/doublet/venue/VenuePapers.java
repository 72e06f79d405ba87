package org.doublet.venue;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.cursors.IntIntCursor;
import java.util.Optional;

/** The papers of one venue, as far as they tie it to others. */
final class VenuePapers {
  /** Between two venues with this many papers each, one shared paper is taken for a mistake. */
  private static final int LARGE = 5;

  /** Nor do several count, while they are less than this share of the smaller venue's papers. */
  private static final double STRAY_SHARE = 0.02;

  /** By paper that is known under several spellings: its records in this venue. */
  private final IntIntHashMap copies = new IntIntHashMap(0);

  private long records;
  private long works;

  VenuePapers(long records) {
    this.records = records;
    works = records;
  }

  /** Says that some of the records are one paper, which may have copies under other spellings. */
  void addGroup(int paper, int recordsHere, boolean elsewhere) {
    works -= recordsHere - 1;
    if (elsewhere) {
      copies.put(paper, recordsHere);
    }
  }

  void absorb(VenuePapers other) {
    int before = copies.size() + other.copies.size();
    for (IntIntCursor paper : other.copies) {
      copies.addTo(paper.key, paper.value);
    }
    records += other.records;
    works += other.works - (before - copies.size());
  }

  /** What two venues share; empty when that is nothing, or so little that it is taken for error. */
  Optional<PaperOverlap> overlap(VenuePapers other) {
    if (other.copies.size() < copies.size()) {
      return other.overlap(this);
    }
    int shared = 0;
    double matched = 0;
    for (IntIntCursor paper : copies) {
      int there = other.copies.get(paper.key);
      shared += there > 0 ? 1 : 0;
      matched += Math.min(paper.value, there);
    }
    long smaller = Math.min(works, other.works);
    if (shared == 0 || (shared == 1 && smaller >= LARGE) || shared < STRAY_SHARE * smaller) {
      return Optional.empty();
    }
    return Optional.of(
        new PaperOverlap(
            shared,
            matched / Math.min(records, other.records),
            matched / Math.max(records, other.records)));
  }
}
