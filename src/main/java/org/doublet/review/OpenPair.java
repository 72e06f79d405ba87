package org.doublet.review;

import java.util.Set;
import org.doublet.crowd.RecordPair;

/**
 * Two records that nobody has settled, which stand for their groups.
 *
 * @param sources of the two records, with "" for one that has none
 * @param merged whether the two are in one group now
 */
public record OpenPair(
    RecordPair pair, Set<String> sources, double score, boolean merged, Reason reason) {
  /** Why a pair is listed. */
  public enum Reason {
    /** Somebody voted on it, and the votes have not settled it. */
    REPORTED,
    /** It scores a little below the threshold. */
    DOUBTFUL,
    /** It reaches the threshold, but the rest of the two groups does not fit. */
    REFUSED,
    /** It scores below the band of doubt, but only because of its objections. */
    OBJECTION,
    /** It shares an identifier and little else. */
    IDENTIFIER,
    /** A group hangs on it: no better pair joins the two sides. */
    WEAK,
    /** An audit drew it by lot. */
    AUDIT
  }
}
