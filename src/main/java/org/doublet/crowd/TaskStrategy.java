package org.doublet.crowd;

/** How questions become tasks: A asks one pair and B one against many; 2 adds contraction. */
public enum TaskStrategy {
  A1,
  A2,
  B1,
  B2;

  boolean contracts() {
    return this == A2 || this == B2;
  }

  /** The most candidates in a task, where a one-against-many task may have {@code many}. */
  public int width(int many) {
    return this == A1 || this == A2 ? 1 : many;
  }
}
