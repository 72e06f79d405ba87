package org.doublet.work;

import org.doublet.catalogue.FormMark;
import org.doublet.legacy.records.FirstFormat;
import org.doublet.profile.Role;

/** Decides whether two records are of one work: the rules for all, then those of their kind. */
final class WorkRules {
  private WorkRules() {}

  static WorkVerdict judge(WorkTraits a, WorkTraits b) {
    WorkVerdict verdict = judgeAsRead(a, b);
    // Against a record of format 1, the same values may only seem to differ because they were read
    // differently.
    return FirstFormat.holds(a.record()) != FirstFormat.holds(b.record())
            && (verdict == WorkVerdict.OTHER_TITLE || verdict == WorkVerdict.TOO_LITTLE)
        ? judgeAsRead(
            new WorkTraits(FirstFormat.of(a.record())), new WorkTraits(FirstFormat.of(b.record())))
        : verdict;
  }

  private static WorkVerdict judgeAsRead(WorkTraits a, WorkTraits b) {
    WorkPair pair = new WorkPair(a, b);
    if (pair.either(traits -> traits.record().form().has(FormMark.NOTICE))) {
      return WorkVerdict.NOTICE;
    }
    boolean linked = a.isLinkedByTitle(b);
    CreatorLikeness creators = CreatorLikeness.of(a, b, linked || pair.differ(Role.LANGUAGE));
    if (creators == CreatorLikeness.DIFFERENT) {
      return WorkVerdict.OTHER_CREATORS;
    }
    if (!a.marks().equals(b.marks())) {
      return WorkVerdict.OTHER_PART;
    }
    if (pair.either(traits -> traits.title().words().isEmpty())) {
      return WorkVerdict.TOO_LITTLE;
    }
    WorkTitle.Likeness titles = a.title().compare(b.title());
    return pair.either(traits -> traits.stage().isPaper())
        ? new PaperRules(pair, titles, linked, creators).judge()
        : new BookRules(pair, titles, linked, creators).judge();
  }
}
