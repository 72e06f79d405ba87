package org.doublet.score.feature;

/** Which of a record's two readings a model compares. A model keeps the one it was trained on. */
public enum RecordReading {
  /** Values as they stand, without the features and vetoes that need more. */
  LITERAL,
  /** Values as a cataloguer reads them. */
  CATALOGUE
}
