package org.doublet.work;

/** How a record's item came out, which decides what can be another version of it. */
enum PublicationStage {
  PREPRINT,
  /** A conference paper or a meeting abstract. */
  CONFERENCE,
  /** A report or working paper. */
  REPORT,
  THESIS,
  /** An article or a chapter. */
  ARTICLE,
  /** A book, recording, film or serial. */
  WHOLE,
  /** The record does not show it. */
  UNKNOWN;

  /** Whether the item is one paper among others, so that its volume is not a part of it. */
  boolean isPaper() {
    return this == PREPRINT || this == CONFERENCE || this == ARTICLE;
  }

  /** Whether the item may be reworded and retitled on its way to an article. */
  boolean isEarly() {
    return this == PREPRINT || this == CONFERENCE || this == REPORT;
  }
}
