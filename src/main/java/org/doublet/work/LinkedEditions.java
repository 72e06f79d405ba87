package org.doublet.work;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.doublet.group.DocFingerprints;
import org.doublet.group.LinkedComponent.Tie;

/** Editions that links or decisions connect. No work reaches outside its component. */
final class LinkedEditions {
  /** The docs of each edition. */
  final List<int[]> editions = new ArrayList<>();

  /** The two docs of each link, one link after the other. */
  final IntArrayList ends = new IntArrayList();

  final List<Tie> rulings = new ArrayList<>();

  /** A hash of all that decides the component's works, whatever the order of its docs. */
  long digest(DocFingerprints fingerprints) {
    long digest = 0;
    for (int[] edition : editions) {
      digest += hash(fingerprints, 1, edition);
    }
    for (int i = 0; i < ends.size(); i += 2) {
      digest += hash(fingerprints, 2, ends.get(i), ends.get(i + 1));
    }
    for (Tie ruling : rulings) {
      digest += hash(fingerprints, ruling.constraint().duplicate() ? 3 : 4, ruling.a(), ruling.b());
    }
    return digest;
  }

  private static long hash(DocFingerprints fingerprints, long kind, int... docs) {
    long sum = kind;
    for (int doc : docs) {
      sum += BitMixer.mix64(fingerprints.get(doc));
    }
    return BitMixer.mix64(sum);
  }

  int[] docs() {
    IntArrayList docs = new IntArrayList();
    editions.forEach(docs::add);
    return docs.toArray();
  }
}
