package org.doublet.solr.search;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;

/** The names and encodings that a coordinator and its shards share. */
final class ShardProtocol {
  /** Asks a shard for its heads; one value for each set of excluded tags. */
  static final String HEADS = "dedup.shard.heads";

  /** Tells a shard what to hide: a parcel with the election's result. */
  static final String HIDE = "dedup.shard.hide";

  /** Asks a shard for the members of groups: a parcel with the ids of their heads. */
  static final String MEMBERS = "dedup.shard.members";

  /** In the reply to {@link #MEMBERS}: the ids of the results that are marked as retracted. */
  static final String RETRACTED = "dedup.shard.retracted";

  /** With {@link #MEMBERS}: the bytes that the coordinator has for this shard's reply. */
  static final String ROOM = "dedup.shard.room";

  /** With {@link #MEMBERS}: the filters that are the request's {@link Refinements}. */
  static final String REFINEMENTS = "dedup.shard.refinements";

  /** Asks a shard to count facets by group: a parcel with the JSON facets. */
  static final String FACETS = "dedup.shard.facets";

  /** Present when the shards' groups differ, so that they must name them by their long keys. */
  static final String BY_KEY = "dedup.shard.byKey";

  /** The section of a shard's response. */
  static final String REPLY = "dedup.shard";

  /** The digest of the shard's own records. */
  static final String DIGEST = "digest";

  /** The stamp of the groups that the shard used. */
  static final String STAMP = "stamp";

  /** Present when the shard picked heads on its own, for lack of an election that fits. */
  static final String GUESSED = "guessed";

  static final String PRIVATE = "The dedup.shard parameters are for Solr's own use";

  private static final String TAG_SEPARATOR = ",";

  private ShardProtocol() {}

  static boolean isIn(SolrParams request) {
    return Stream.of(HEADS, HIDE, MEMBERS, ROOM, REFINEMENTS, FACETS, BY_KEY)
        .anyMatch(name -> request.get(name) != null);
  }

  /** The heap that each of so many shards' members may take here. */
  static long room(int shards) {
    return Runtime.getRuntime().maxMemory() / 4 / shards;
  }

  /** Never empty, since an empty parameter can get lost on the way. */
  static String ofTags(Collection<String> tags) {
    return TAG_SEPARATOR + String.join(TAG_SEPARATOR, tags);
  }

  static List<String> toTags(String text) {
    return StrUtils.splitSmart(text, ',', true);
  }
}
