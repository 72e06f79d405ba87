package org.doublet.profile;

/** What a work may bring together. Libraries differ, so a profile's {@code workJoins} says. */
public enum WorkJoin {
  /** Editions and reprints. */
  EDITION,
  /** Other media, such as sound, braille or large print. */
  FORMAT,
  TRANSLATION,
  /** A preprint and what it became. */
  PREPRINT,
  /** A paper's other versions, such as a report or a conference paper, and a program's releases. */
  VERSION
}
