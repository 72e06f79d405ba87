package org.doublet.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.codec.digest.MurmurHash3;
import org.doublet.profile.SourceRecord;

/**
 * Two records, and what people said of them.
 *
 * @param probability the crowd's soft decision: how likely the two are the same work
 * @param volunteered whether it is known to answer no task, and so may have been picked as a
 *     mistake
 */
public record LabelledPair(
    SourceRecord a, SourceRecord b, boolean duplicate, double probability, boolean volunteered) {
  private static final int HASH_BITS = 48;

  /** A label that counts as sampled. */
  public LabelledPair(SourceRecord a, SourceRecord b, boolean duplicate, double probability) {
    this(a, b, duplicate, probability, false);
  }

  /** A label that is certain. */
  public LabelledPair(SourceRecord a, SourceRecord b, boolean duplicate) {
    this(a, b, duplicate, duplicate ? 1 : 0);
  }

  LabelledPair asVolunteered() {
    return new LabelledPair(a, b, duplicate, probability, true);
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
