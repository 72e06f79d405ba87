package org.doublet.score.feature;

import org.doublet.profile.Role;

/** Something that speaks against a pair, at the level of editions or of works. */
public interface NamedObjection {
  /** Its name in settings and replies. */
  String label();

  /** The role of the field that decides. */
  Role role();

  /** What is wrong with the pair, quoting no values. */
  String reason();
}
