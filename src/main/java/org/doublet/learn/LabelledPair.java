package org.doublet.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.codec.digest.MurmurHash3;
import org.doublet.profile.SourceRecord;

/**
 * Two records, and what people said of them.
 *
 * @param probability the crowd's soft decision: how likely the two are the same work
 */
public record LabelledPair(SourceRecord a, SourceRecord b, boolean duplicate, double probability) {
  private static final int HASH_BITS = 48;

  /** A label that is certain. */
  public LabelledPair(SourceRecord a, SourceRecord b, boolean duplicate) {
    this(a, b, duplicate, duplicate ? 1 : 0);
  }

  /** Names the pair by its ids, in either order. */
  long hash() {
    return (hash(a) + hash(b)) >>> (Long.SIZE - HASH_BITS);
  }

  private static long hash(SourceRecord record) {
    return MurmurHash3.hash128x64(record.id().getBytes(UTF_8))[0];
  }
}
