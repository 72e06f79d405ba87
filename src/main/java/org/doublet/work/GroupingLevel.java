package org.doublet.work;

import org.doublet.input.InputReader;

/** What one result stands for. Every edition lies within one work. */
public enum GroupingLevel {
  /** One publication, with all its copies. */
  EDITION,
  /** One intellectual work, with all its editions, formats and versions. */
  WORK;

  /** The level in the parameter {@code level} or {@code dedup.level}, or else editions. */
  public static GroupingLevel askedIn(InputReader parameters) {
    return parameters.choice("level", parameters.choice("dedup.level", EDITION));
  }
}
