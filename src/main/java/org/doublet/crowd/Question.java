package org.doublet.crowd;

/** A pair worth asking people about. */
public record Question(RecordPair pair, Reason reason) {

  /** Why it is asked. */
  public enum Reason {
    REPORTED,
    DOUBTFUL,
    IDENTIFIER,
    DISPUTED
  }
}
