package org.doublet.crowd;

import java.util.List;

/** Two different records, the lower id first. */
public record RecordPair(String a, String b) implements Comparable<RecordPair> {

  /** Orders the ids, so that a pair has one form. */
  public RecordPair {
    if (a.equals(b)) {
      throw new IllegalArgumentException("record '" + a + "' is paired with itself");
    }
    if (a.compareTo(b) > 0) {
      String lower = b;
      b = a;
      a = lower;
    }
  }

  public List<String> ids() {
    return List.of(a, b);
  }

  public boolean holds(String id) {
    return a.equals(id) || b.equals(id);
  }

  String other(String id) {
    return a.equals(id) ? b : a;
  }

  @Override
  public int compareTo(RecordPair other) {
    return a.equals(other.a) ? b.compareTo(other.b) : a.compareTo(other.a);
  }
}
