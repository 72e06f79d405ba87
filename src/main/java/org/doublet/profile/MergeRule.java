package org.doublet.profile;

/** How a merged record picks a field's value from the members of its group. */
public enum MergeRule {
  /** The head's value. */
  HEAD,
  /** The value that says most. */
  MOST_COMPLETE,
  /** The value that most members have. */
  MOST_FREQUENT,
  /** The value from the source that the profile ranks first. */
  PREFERRED_SOURCE,
  /** All distinct values. */
  UNION
}
