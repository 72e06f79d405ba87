package org.doublet.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.codec.digest.MurmurHash3;
import org.doublet.profile.SourceRecord;

/**
 * Two records, and what people said of them.
 *
 * @param probability the crowd's soft decision: how likely the two are the same work
 */
public record LabelledPair(
    SourceRecord a, SourceRecord b, boolean duplicate, double probability, Origin origin) {
  private static final int HASH_BITS = 48;

  /** How a pair came to be labelled, which says what it tells of other pairs. */
  public enum Origin {
    /** An audit drew it by lot. */
    AUDITED,
    /** It answers a task, or may do so. */
    ASKED,
    /** It is known to answer no task, and so may have been picked as a mistake. */
    VOLUNTEERED
  }

  /** A label that counts as asked for. */
  public LabelledPair(SourceRecord a, SourceRecord b, boolean duplicate, double probability) {
    this(a, b, duplicate, probability, Origin.ASKED);
  }

  /** A label that is certain. */
  public LabelledPair(SourceRecord a, SourceRecord b, boolean duplicate) {
    this(a, b, duplicate, duplicate ? 1 : 0);
  }

  /** This label with another origin. */
  public LabelledPair from(Origin other) {
    return new LabelledPair(a, b, duplicate, probability, other);
  }

  boolean volunteered() {
    return origin == Origin.VOLUNTEERED;
  }

  public boolean audited() {
    return origin == Origin.AUDITED;
  }

  /** Names the pair by its ids, in either order. */
  long hash() {
    return hash(a.id(), b.id());
  }

  static long hash(String a, String b) {
    return (hash(a) + hash(b)) >>> (Long.SIZE - HASH_BITS);
  }

  private static long hash(String id) {
    return MurmurHash3.hash128x64(id.getBytes(UTF_8))[0];
  }
}
