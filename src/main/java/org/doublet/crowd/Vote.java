package org.doublet.crowd;

/** One voter's answer on two records, whose ids stay in the order that they were given in. */
public record Vote(String a, String b, String voter, Answer answer) {
  public RecordPair pair() {
    return new RecordPair(a, b);
  }
}
