package org.doublet.solr.collapse;

import com.carrotsearch.hppc.LongIntHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.solr.request.SolrQueryRequest;

/** Picks one head for each group among the heads of all shards. */
public final class HeadElection {
  /** With a candidate for one in this many grouped records, their numbers serve as seats. */
  private static final int DENSE_SHARE = 16;

  private final HeadOrder order;
  private final int minSize;
  private final List<ShardHeads> shards = new ArrayList<>();

  /**
   * What an election found.
   *
   * @param records how many records match
   * @param losers the numbers of the matching members that are not heads, by the stamp of their
   *     numbering
   */
  public record Outcome(long records, Map<Long, FixedBitSet> losers) {}

  /**
   * Holds an election, unless the cache has one with the same replies.
   *
   * @param replies what {@link LocalHeads#forElection} gave on each shard
   */
  public static Outcome hold(
      List<byte[]> replies,
      HeadOrder order,
      int minSize,
      boolean byKey,
      SearchCache cache,
      SolrQueryRequest request)
      throws IOException {
    // Shards answer in any order.
    List<BytesRef> ballots = replies.stream().map(BytesRef::new).sorted().toList();
    SearchCache.Place place =
        cache.place(
            request,
            new MatchAllDocsQuery(),
            List.of(),
            0,
            List.of(ballots, order, minSize, byKey));
    Outcome outcome = place.get(Outcome.class);
    if (outcome == null) {
      HeadElection election = new HeadElection(replies, order, minSize, byKey);
      outcome =
          new Outcome(
              election.shards.stream().mapToLong(shard -> shard.records).sum(), election.losers());
      long bytes =
          replies.stream().mapToLong(reply -> reply.length).sum()
              + outcome.losers().values().stream().mapToLong(FixedBitSet::ramBytesUsed).sum();
      place.offer(outcome, bytes, outcome.records());
    }
    return outcome;
  }

  private HeadElection(List<byte[]> replies, HeadOrder order, int minSize, boolean byKey)
      throws IOException {
    this.order = order;
    this.minSize = minSize;
    for (byte[] reply : replies) {
      shards.add(new ShardHeads(reply, minSize, byKey));
    }
  }

  private Map<Long, FixedBitSet> losers() {
    int[][] seats = new int[shards.size()][];
    int seatCount = assignSeats(seats);
    // A candidate is its place on its shard, times the number of shards, plus the shard.
    int count = shards.size();
    int[] leaders = new int[seatCount];
    int[] sizes = new int[seatCount];
    Map<Long, FixedBitSet> byStamp = new HashMap<>();
    FixedBitSet[] losers = new FixedBitSet[count];
    for (int at = 0; at < count; at++) {
      ShardHeads shard = shards.get(at);
      losers[at] = byStamp.computeIfAbsent(shard.stamp, stamp -> new FixedBitSet(shard.numbered));
      for (int number : shard.beaten) {
        losers[at].set(number);
      }
      for (int head = 0; head < shard.numbers.length; head++) {
        losers[at].set(shard.numbers[head]);
        int seat = seats[at][head];
        if (sizes[seat] == 0
            || compare(shard, head, shards.get(leaders[seat] % count), leaders[seat] / count) < 0) {
          leaders[seat] = head * count + at;
        }
        sizes[seat] += shard.sizes[head];
      }
    }
    // Winners are cleared last: a record that is indexed twice has one number, and must show.
    for (int seat = 0; seat < seatCount; seat++) {
      if (sizes[seat] >= minSize) {
        int at = leaders[seat] % count;
        losers[at].clear(shards.get(at).numbers[leaders[seat] / count]);
      }
    }
    return byStamp;
  }

  /** Gives each shard's candidates the seat of their group, and returns the number of seats. */
  private int assignSeats(int[][] seats) {
    int candidates = shards.stream().mapToInt(shard -> shard.numbers.length).sum();
    int numbered = shards.isEmpty() ? 0 : shards.get(0).numbered;
    boolean direct =
        candidates > numbered / DENSE_SHARE
            && shards.stream().allMatch(shard -> shard.stamp == shards.get(0).stamp);
    LongIntHashMap byGroup = new LongIntHashMap(direct ? 0 : candidates);
    for (int at = 0; at < shards.size(); at++) {
      ShardHeads shard = shards.get(at);
      seats[at] = new int[shard.numbers.length];
      Arrays.setAll(
          seats[at],
          head ->
              direct
                  ? shard.numbers[head] - shard.ranks[head]
                  : byGroup.putOrAdd(shard.groups[head], byGroup.size(), 0));
    }
    return direct ? numbered : byGroup.size();
  }

  private int compare(ShardHeads first, int a, ShardHeads second, int b) {
    for (int key = 0; key < first.columns.size(); key++) {
      int difference = first.columns.get(key).compare(a, second.columns.get(key), b);
      if (difference != 0) {
        return difference;
      }
    }
    return order.breakTie(first.ranks[a], second.ranks[b]);
  }
}
