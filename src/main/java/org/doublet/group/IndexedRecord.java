package org.doublet.group;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.doublet.key.BlockingKey;
import org.doublet.key.BlockingKeyMaker;
import org.doublet.legacy.records.OlderFormats;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/**
 * All that grouping needs of one record, as the bytes that the index stores.
 *
 * <p>Layout: format (1 byte), profile stamp (4), fingerprint (8), sort key (8), key count (1), keys
 * (6 each, ascending), id length (4), id, and the profile's encoding of the prepared record.
 */
public final class IndexedRecord {
  /** The version of the layout and the encoding. */
  public static final int FORMAT = 3;

  /** The length of a key in the index. */
  public static final int KEY_BYTES = 6;

  private static final int STAMP_AT = 1;
  private static final int FINGERPRINT_AT = 5;
  private static final int SORT_KEY_AT = 13;
  private static final int KEY_COUNT_AT = 21;
  private static final int KEYS_AT = 22;
  private static final int MAX_KEYS = 255;

  private final ByteBuffer bytes;

  /** Wraps stored bytes, which the caller must not change afterwards. */
  public IndexedRecord(byte[] bytes) {
    this.bytes = ByteBuffer.wrap(bytes);
  }

  public static IndexedRecord of(
      Profile profile, BlockingKeyMaker blocking, PreparedRecord record) {
    long[] keys = keysOf(blocking.of(record));
    byte[] id = record.id().getBytes(UTF_8);
    byte[] payload = profile.encode(record);
    int length = KEYS_AT + keys.length * KEY_BYTES + Integer.BYTES + id.length + payload.length;
    ByteBuffer out = ByteBuffer.allocate(length);
    out.put((byte) FORMAT).putInt(profile.stamp()).putLong(0).putLong(blocking.sortKey(record));
    out.put((byte) keys.length);
    for (long key : keys) {
      out.putShort((short) (key >>> 32)).putInt((int) key);
    }
    out.putInt(id.length).put(id).put(payload);
    int content = StringHelper.murmurhash3_x86_32(out.array(), 0, length, 0);
    long fingerprint = (long) idHash(record.id()) << 32 | Integer.toUnsignedLong(content);
    out.putLong(FINGERPRINT_AT, fingerprint == Corpus.ABSENT ? 1 : fingerprint);
    return new IndexedRecord(out.array());
  }

  private static long[] keysOf(List<BlockingKey> keys) {
    long[] values = new long[keys.size()];
    int count = 0;
    for (BlockingKey key : keys) {
      values[count++] = (key.hash() ^ key.hash() >>> 32) << 17 >>> 16 | (key.identifier() ? 1 : 0);
    }
    Arrays.sort(values);
    int distinct = 0;
    for (int i = 0; i < count && distinct < MAX_KEYS; i++) {
      if (distinct == 0 || values[i] != values[distinct - 1]) {
        values[distinct++] = values[i];
      }
    }
    return Arrays.copyOf(values, distinct);
  }

  static boolean isIdentifier(long key) {
    return (key & 1) != 0;
  }

  static int idHash(String id) {
    return StringHelper.murmurhash3_x86_32(new BytesRef(id), 0);
  }

  /** The upper half of a fingerprint hashes the id alone, so an id can be found without terms. */
  static int idHash(long fingerprint) {
    return (int) (fingerprint >>> 32);
  }

  public int format() {
    return Byte.toUnsignedInt(bytes.get(0));
  }

  public boolean wasMadeBy(Profile profile) {
    int stamp = bytes.getInt(STAMP_AT);
    return format() == FORMAT
        ? stamp == profile.stamp()
        : OlderFormats.of(profile).reads(format(), stamp);
  }

  /** Whether the record has a MARC field that could not be read. */
  public boolean hasBrokenMarc() {
    return Profile.hasBrokenMarc(bytes.array(), payloadAt());
  }

  /** A hash of id and content: a record with the same fingerprint needs no scoring again. */
  public long fingerprint() {
    return bytes.getLong(FINGERPRINT_AT);
  }

  long sortKey() {
    return bytes.getLong(SORT_KEY_AT);
  }

  private int keyCount() {
    return Byte.toUnsignedInt(bytes.get(KEY_COUNT_AT));
  }

  /** The blocking keys, ascending. */
  public long[] keys() {
    long[] keys = new long[keyCount()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = bytes.getLong(KEYS_AT + i * KEY_BYTES) >>> 16;
    }
    return keys;
  }

  private int idLengthAt() {
    return KEYS_AT + keyCount() * KEY_BYTES;
  }

  private int payloadAt() {
    return idLengthAt() + Integer.BYTES + bytes.getInt(idLengthAt());
  }

  public String id() {
    int at = idLengthAt();
    return new String(bytes.array(), at + Integer.BYTES, bytes.getInt(at), UTF_8);
  }

  public PreparedRecord decode(Profile profile) {
    return format() < FORMAT
        ? OlderFormats.of(profile)
            .decode(format(), bytes.getInt(STAMP_AT), id(), bytes(), payloadAt())
        : profile.decode(id(), bytes(), payloadAt());
  }

  public byte[] bytes() {
    return bytes.array();
  }
}
