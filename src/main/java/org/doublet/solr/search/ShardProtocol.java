package org.doublet.solr.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.LongArrayList;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;

/** The names and encodings that a coordinator and its shards share. */
final class ShardProtocol {
  /** Asks a shard for its heads; one value for each set of excluded tags. */
  static final String HEADS = "dedup.shard.heads";

  /** Tells a shard what to hide; one value for each set of excluded tags, as {@code DOCS:TAGS}. */
  static final String HIDE = "dedup.shard.hide";

  /** Asks a shard for the members of groups; one value for each id of a head. */
  static final String MEMBERS = "dedup.shard.members";

  /** The section of a shard's response. */
  static final String REPLY = "dedup.shard";

  /** The digest of the shard's own records. */
  static final String DIGEST = "digest";

  /** The stamp of the groups that the shard used. */
  static final String STAMP = "stamp";

  /** Present when the shard counted a domain that it had no instructions for. */
  static final String GUESSED = "guessed";

  private static final String TAG_SEPARATOR = ",";

  private ShardProtocol() {}

  static boolean isIn(SolrParams request) {
    return Stream.of(HEADS, HIDE, MEMBERS).anyMatch(name -> request.get(name) != null);
  }

  /** Never empty, since an empty parameter can get lost on the way. */
  static String ofTags(Collection<String> tags) {
    return TAG_SEPARATOR + String.join(TAG_SEPARATOR, tags);
  }

  static List<String> toTags(String text) {
    return StrUtils.splitSmart(text, ',', true);
  }

  /** Ids travel encoded, since Solr would expand a macro in one. */
  static String ofId(String id) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(id.getBytes(UTF_8));
  }

  static String toId(String text) {
    return new String(decode(text), UTF_8);
  }

  static byte[] pack(LongArrayList values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.size() * Long.BYTES);
    bytes.asLongBuffer().put(values.buffer, 0, values.size());
    return bytes.array();
  }

  static long[] unpack(byte[] bytes) {
    long[] values = new long[bytes.length / Long.BYTES];
    ByteBuffer.wrap(bytes).asLongBuffer().get(values);
    return values;
  }

  static String ofLongs(LongArrayList values) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(pack(values));
  }

  static long[] toLongs(String text) {
    return unpack(decode(text));
  }

  private static byte[] decode(String text) {
    try {
      return Base64.getUrlDecoder().decode(text);
    } catch (IllegalArgumentException e) {
      throw SearchRequests.bad(
          "The dedup.shard parameters are for Solr's own use: " + e.getMessage());
    }
  }
}
