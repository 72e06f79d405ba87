package org.doublet.group;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.cursors.IntCursor;
import java.util.Arrays;
import org.apache.lucene.util.FixedBitSet;

/**
 * How the docs of one corpus differ from those of an earlier one. Merges of segments move records.
 */
final class DocChanges {
  /** The earlier docs whose record moved or is gone, ascending. */
  final int[] left;

  /** For each of those, the doc of its record now, or {@link DocRemapper#GONE}. */
  final int[] places;

  /** The docs of new records, ascending. */
  final int[] added;

  private final FixedBitSet hasLeft;
  private final FixedBitSet isAdded;

  DocChanges(DocFingerprints from, DocFingerprints to) {
    IntArrayList vacated = new IntArrayList();
    from.forEachMissingFrom(to, vacated::add);
    IntArrayList filled = new IntArrayList();
    to.forEachMissingFrom(from, filled::add);
    left = vacated.toArray();
    hasLeft = new FixedBitSet(from.size());
    places = new int[left.length];
    Arrays.fill(places, DocRemapper.GONE);
    LongIntHashMap untraced = new LongIntHashMap(left.length);
    for (int i = 0; i < left.length; i++) {
      hasLeft.set(left[i]);
      untraced.put(from.get(left[i]), i);
    }
    isAdded = new FixedBitSet(to.size());
    IntArrayList fresh = new IntArrayList();
    for (IntCursor doc : filled) {
      int index = untraced.indexOf(to.get(doc.value));
      if (untraced.indexExists(index)) {
        places[untraced.indexRemove(index)] = doc.value;
      } else {
        fresh.add(doc.value);
        isAdded.set(doc.value);
      }
    }
    added = fresh.toArray();
  }

  boolean isEmpty() {
    return left.length == 0 && added.length == 0;
  }

  boolean isAdded(int doc) {
    return isAdded.get(doc);
  }

  /** Where the record of an earlier doc is now, or {@link DocRemapper#GONE}. */
  int placeOf(int earlier) {
    return hasLeft.get(earlier) ? places[Arrays.binarySearch(left, earlier)] : earlier;
  }

  /** The places of several docs: the same array if none of them has left. */
  int[] placesOf(int[] earlier) {
    for (int i = 0; i < earlier.length && left.length > 0; i++) {
      if (earlier[i] >= left[0] && hasLeft.get(earlier[i])) {
        return Arrays.stream(earlier).map(this::placeOf).toArray();
      }
    }
    return earlier;
  }
}
