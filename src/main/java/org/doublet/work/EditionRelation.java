package org.doublet.work;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.doublet.catalogue.ItemForm;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.profile.WorkJoin;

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
    WorkPair pair = new WorkPair(head, member);
    return of(pair, pair.a().stage(), pair.b().stage());
  }

  /** All that a work must join to hold both: a spoken translation needs two. */
  static Set<WorkJoin> joinsOf(WorkPair pair) {
    Set<WorkJoin> joins = EnumSet.noneOf(WorkJoin.class);
    PublicationStage a = pair.a().stage();
    PublicationStage b = pair.b().stage();
    for (EditionRelation relation : List.of(of(pair, a, b), of(pair, b, a))) {
      if (relation == TRANSLATION) {
        joins.add(WorkJoin.TRANSLATION);
      } else if (relation == PREPRINT) {
        return EnumSet.of(WorkJoin.PREPRINT);
      } else if (relation == VERSION || relation == PUBLISHED) {
        joins.add(WorkJoin.VERSION);
      }
    }
    if (!pair.isOfPapers() && differInMedium(pair)) {
      joins.add(WorkJoin.FORMAT);
    }
    return joins.isEmpty() ? EnumSet.of(WorkJoin.EDITION) : joins;
  }

  private static EditionRelation of(WorkPair pair, PublicationStage from, PublicationStage to) {
    if (from != to && pair.eitherIs(PublicationStage.PREPRINT)) {
      return to == PublicationStage.PREPRINT ? PREPRINT : PUBLISHED;
    }
    // Brief records give no language, but a book seldom has a whole new title in the same one.
    boolean retitled = (pair.isLinked() || !pair.isOfPapers()) && !pair.ownTitles().isRelated();
    if (pair.differ(Role.LANGUAGE) || (retitled && !pair.bothHave(Role.LANGUAGE))) {
      return TRANSLATION;
    }
    if (isUnfinished(from) && (to == PublicationStage.ARTICLE || to == PublicationStage.WHOLE)) {
      return PUBLISHED;
    }
    if (to.isPaper() || to == PublicationStage.RELEASE || (from != to && isUnfinished(to))) {
      return VERSION;
    }
    return differInMedium(pair) ? FORMAT : EDITION;
  }

  private static boolean differInMedium(WorkPair pair) {
    ItemForm a = pair.a().record().form();
    ItemForm b = pair.b().record().form();
    return a.contradicts(b) || a.isSpecialMedium() != b.isSpecialMedium();
  }

  private static boolean isUnfinished(PublicationStage stage) {
    return stage.isEarly() || stage == PublicationStage.THESIS;
  }
}
