package org.doublet.solr.feedback;

import org.doublet.crowd.Answer;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.Vote;

/**
 * A vote or a decision as it is stored. The names of its components are part of the format.
 *
 * @param by the voter, or the curator ("" without authentication)
 * @param gold whether a decision also serves to test voters
 * @param valuesOfA the key of the values that record a had
 * @param time in milliseconds since 1970
 */
public record Judgement(
    String a,
    String b,
    String by,
    Answer answer,
    boolean gold,
    String valuesOfA,
    String valuesOfB,
    long time) {

  public RecordPair pair() {
    return new RecordPair(a, b);
  }

  public Vote vote() {
    return new Vote(a, b, by, answer);
  }
}
