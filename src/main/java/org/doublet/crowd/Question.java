package org.doublet.crowd;

/** A pair worth asking people about. */
public record Question(RecordPair pair, Reason reason) {

  /** Why it is asked. */
  public enum Reason {
    /** Somebody voted on it. */
    REPORTED,
    /** Its score is near the threshold, or in the band of doubt below it. */
    DOUBTFUL,
    /** Its records are joined, or their groups kept apart, against a score. */
    OVERRULED,
    /** It shares an identifier and little else. */
    IDENTIFIER,
    /** It is merged, but resembles merges that people found wrong. */
    SUSPECT,
    /** The model has no real doubt: a spot check. */
    AUDIT,
    /** The voters could not agree. */
    DISPUTED
  }
}
