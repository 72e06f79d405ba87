package org.doublet.work;

import org.doublet.catalogue.ItemForm;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;

/** What a record is to another of the same work. */
public enum EditionRelation {
  /** A copy of the same edition. */
  SAME,
  /** Another edition or a reprint. */
  EDITION,
  /** Another medium, such as sound, film, braille or large print. */
  FORMAT,
  /** Another language, whichever is the original. */
  TRANSLATION,
  PREPRINT,
  /** What a preprint, conference paper, report or thesis became. */
  PUBLISHED,
  /** A conference paper, report or thesis, or another version of a paper. */
  VERSION;

  /** What a member is to the head of its work, given that the two are not copies. */
  public static EditionRelation of(PreparedRecord head, PreparedRecord member) {
    WorkPair pair = new WorkPair(new WorkTraits(head), new WorkTraits(member));
    PublicationStage from = pair.a().stage();
    PublicationStage to = pair.b().stage();
    if (from != to && pair.eitherIs(PublicationStage.PREPRINT)) {
      return to == PublicationStage.PREPRINT ? PREPRINT : PUBLISHED;
    }
    // Brief records give no language, but a book seldom has a whole new title in the same one.
    boolean retitled =
        pair.a().title().compare(pair.b().title()) == WorkTitle.Likeness.UNRELATED
            && (!(from.isPaper() || to.isPaper()) || pair.a().isLinkedByTitle(pair.b()));
    if (pair.differ(Role.LANGUAGE) || (retitled && !pair.bothHave(Role.LANGUAGE))) {
      return TRANSLATION;
    }
    if (isUnfinished(from) && (to == PublicationStage.ARTICLE || to == PublicationStage.WHOLE)) {
      return PUBLISHED;
    }
    if (to.isPaper() || (from != to && isUnfinished(to))) {
      return VERSION;
    }
    ItemForm form = member.form();
    return form.contradicts(head.form()) || form.isSpecialMedium() != head.form().isSpecialMedium()
        ? FORMAT
        : EDITION;
  }

  private static boolean isUnfinished(PublicationStage stage) {
    return stage.isEarly() || stage == PublicationStage.THESIS;
  }
}
