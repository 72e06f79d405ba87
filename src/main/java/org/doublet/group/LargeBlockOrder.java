package org.doublet.group;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the docs of a large block in the order of their sort keys. */
final class LargeBlockOrder {
  /** With more than one newcomer in this many, reading all members beats searching among them. */
  private static final int SEARCH_SHARE = 16;

  private record Place(long sortKey, long fingerprint, int doc) {}

  private static final Comparator<Place> ORDER =
      Comparator.comparingLong(Place::sortKey).thenComparingLong(Place::fingerprint);

  private final Corpus.Reader reader;
  private final DocFingerprints fingerprints;

  LargeBlockOrder(Corpus.Reader reader, DocFingerprints fingerprints) {
    this.reader = reader;
    this.fingerprints = fingerprints;
  }

  private Place placeOf(int doc) {
    return new Place(reader.entry(doc).sortKey(), fingerprints.get(doc), doc);
  }

  private Stream<Place> sorted(int[] docs) {
    return Arrays.stream(docs).mapToObj(this::placeOf).sorted(ORDER);
  }

  /**
   * Orders a block.
   *
   * @param before its earlier order if it was large, with {@link DocRemapper#GONE} for those that
   *     left
   */
  int[] of(int[] ascending, int @Nullable [] before, DocChanges changes) {
    int[] newcomers = Arrays.stream(ascending).filter(changes::isAdded).toArray();
    if (before == null || newcomers.length > ascending.length / SEARCH_SHARE) {
      return sorted(ascending).mapToInt(Place::doc).toArray();
    }
    int[] stayed = Arrays.stream(before).filter(doc -> doc != DocRemapper.GONE).toArray();
    IntArrayList merged = new IntArrayList(ascending.length);
    int taken = 0;
    for (Place newcomer : sorted(newcomers).toList()) {
      int at = firstAfter(newcomer, stayed, taken);
      merged.add(stayed, taken, at - taken);
      merged.add(newcomer.doc());
      taken = at;
    }
    merged.add(stayed, taken, stayed.length - taken);
    return merged.toArray();
  }

  private int firstAfter(Place newcomer, int[] ordered, int from) {
    int low = from;
    int high = ordered.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ORDER.compare(placeOf(ordered[middle]), newcomer) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
