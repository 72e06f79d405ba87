package org.doublet.score.feature;

import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;

/**
 * General rules that keep a pair apart however alike it is otherwise. They cover mistakes that are
 * too rare in labelled data to be learned. A model may lift any of them by name.
 */
public enum Veto {
  NOTICE(Role.TITLE, "only one is an erratum, comment or reply"),
  OTHER_PART(Role.TITLE, "the titles differ in a number, a letter or a prefix"),
  OTHER_EDITION(Role.EDITION, "the edition numbers differ"),
  OTHER_PLACE(Role.PAGES, "they stand on other pages of another volume or issue"),
  OTHER_ISSUE(Role.ISSUE, "they stand in different issues, and no page or DOI agrees"),
  OTHER_DOI(Role.DOI, "the DOIs differ, and so does the place of publication"),
  REPORT_AND_PAPER(Role.TYPE, "one is a report or thesis, the other a published paper"),
  NO_TITLE(Role.TITLE, "a title is missing, and no page or identifier agrees"),
  GENERIC_TITLE(Role.TITLE, "the title is generic and the place of publication differs");

  private final Role role;
  private final String reason;

  Veto(Role role, String reason) {
    this.role = role;
    this.reason = reason;
  }

  /** The role of the field that decides. */
  public Role role() {
    return role;
  }

  /** Why the pair stays apart, quoting no values. */
  public String reason() {
    return reason;
  }

  boolean applies(ComparedPair pair) {
    PlacementAgreement place = pair.placement();
    return switch (this) {
      case NOTICE -> !place.isSame() && pair.title().onlyOneIsNotice();
      case OTHER_PART -> !place.isSame() && pair.title().swapsLabel();
      case OTHER_EDITION -> pair.compare(Role.EDITION, Veto::sameNumber) == 0;
      case OTHER_PLACE -> place.overlap() == 0 && place.conflicts() > 1 && pair.same(Role.DOI) < 1;
      case OTHER_ISSUE ->
          place.issue() == 0
              && place.overlap() <= 0
              && pair.same(Role.DOI) < 1
              && pair.sides(PreparedRecord::supplement) == 0;
      case OTHER_DOI -> pair.same(Role.DOI) == 0 && place.conflicts() > 0 && place.firstPage() < 1;
      case REPORT_AND_PAPER -> pair.isReportAndPaper();
      case NO_TITLE ->
          !pair.title().isKnown() && place.firstPage() < 1 && pair.sharedIdentifier() < 1;
      case GENERIC_TITLE ->
          (place.conflicts() > 0 || pair.yearDistance() > 0)
              && pair.same(Role.DOI) < 1
              && pair.title().isKnown()
              && pair.title().isGeneric();
    };
  }

  private static double sameNumber(String a, String b) {
    boolean numbered = NumberParser.firstNumber(a) >= 0 && NumberParser.firstNumber(b) >= 0;
    return numbered ? PairFeature.flag(a.equals(b)) : PairFeature.MISSING;
  }
}
