package org.doublet.work;

/** What one result stands for. Every edition lies within one work. */
public enum GroupingLevel {
  /** One publication, with all its copies. */
  EDITION,
  /** One intellectual work, with all its editions, formats and versions. */
  WORK
}
