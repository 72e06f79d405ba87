package org.doublet.score.feature;

import java.util.List;
import org.doublet.profile.FoldedPerson;

/** Two lists of people paired off, whatever their order and however the names were split. */
final class PeopleMatch {
  private final int fewer;
  private final int more;
  private int shared;
  private int otherInitials;
  private boolean sameFirst;

  PeopleMatch(List<FoldedPerson> a, List<FoldedPerson> b) {
    fewer = Math.min(a.size(), b.size());
    more = Math.max(a.size(), b.size());
    boolean ordered = inOrder(a, b);
    pairOff(ordered ? a : b, ordered ? b : a);
  }

  double overlap() {
    return fewer == 0 ? PairFeature.MISSING : (double) shared / fewer;
  }

  double agreement() {
    return fewer == 0 ? PairFeature.MISSING : (double) shared / more;
  }

  double shared() {
    return fewer == 0 ? PairFeature.MISSING : shared;
  }

  double sameFirst() {
    return fewer == 0 ? PairFeature.MISSING : PairFeature.flag(sameFirst);
  }

  /** The share of matched family names whose given names disagree. */
  double otherInitials() {
    return shared == 0 ? PairFeature.MISSING : (double) otherInitials / shared;
  }

  private void pairOff(List<FoldedPerson> a, List<FoldedPerson> b) {
    boolean[] doneA = new boolean[a.size()];
    boolean[] doneB = new boolean[b.size()];
    for (int pass = 0; pass < 3 && shared < fewer; pass++) {
      for (int i = 0; i < doneA.length; i++) {
        for (int j = 0; !doneA[i] && j < doneB.length; j++) {
          if (!doneB[j] && matches(pass, a.get(i), b.get(j))) {
            doneA[i] = true;
            doneB[j] = true;
            shared++;
            otherInitials += pass == 1 ? 1 : 0;
            sameFirst |= i == 0 && j == 0;
          }
        }
      }
    }
  }

  private static boolean matches(int pass, FoldedPerson a, FoldedPerson b) {
    return switch (pass) {
      case 0 -> NameFit.sameFamily(a, b) && NameFit.initialsAgree(a.given(), b.given());
      case 1 -> NameFit.sameFamily(a, b);
      default -> NameFit.relatedFamily(a, b);
    };
  }

  private static boolean inOrder(List<FoldedPerson> a, List<FoldedPerson> b) {
    int order = a.size() - b.size();
    for (int i = 0; order == 0 && i < a.size(); i++) {
      order = a.get(i).family().compareTo(b.get(i).family());
      order = order != 0 ? order : a.get(i).given().compareTo(b.get(i).given());
    }
    return order <= 0;
  }
}
