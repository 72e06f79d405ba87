package org.doublet.score.feature;

import org.doublet.profile.Role;

/**
 * The weakest agreement that answers an objection, so that it is not raised. The labelled
 * catalogues have lost their identifiers, so no model could learn this.
 */
enum Rebuttal {
  NONE,
  /** Both start on one page, and no volume or issue differs. */
  PLACE,
  /** That, or a shared DOI or record number. */
  NUMBER,
  /** That, or any shared identifier, though a set or a publisher may give one ISBN to many. */
  IDENTIFIER;

  boolean answers(ComparedPair pair) {
    return switch (this) {
      case NONE -> false;
      case PLACE -> pair.placement().isSame();
      case NUMBER -> PLACE.answers(pair) || pair.same(Role.DOI) > 0 || pair.sharesRecordNumber();
      case IDENTIFIER -> PLACE.answers(pair) || pair.sharedIdentifier() == 1;
    };
  }
}
