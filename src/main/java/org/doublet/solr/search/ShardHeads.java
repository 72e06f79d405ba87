package org.doublet.solr.search;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.List;
import org.doublet.group.Grouping;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/**
 * What one shard found in one domain.
 *
 * @param heads three numbers for each head: its group's key, its fingerprint, its rank in the group
 * @param sortValues for each field of the head order, the value of each head
 * @param beaten the fingerprints of the members that lost to a head on this shard
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
record ShardHeads(
    long records, long[] heads, List<List<@Nullable Object>> sortValues, long[] beaten) {
  private static final int NUMBERS = 3;

  static List<Object> toWire(HeadPicker picked, SearcherGroups groups) throws IOException {
    Grouping grouping = groups.grouping();
    GroupedMatches matches = picked.matches();
    int[] positions = picked.positions(true);
    LongArrayList heads = new LongArrayList(positions.length * NUMBERS);
    for (int position : positions) {
      int slot = matches.slots[position];
      int group = grouping.groupAt(slot);
      heads.add(grouping.key(group), grouping.fingerprintAt(slot));
      heads.add(slot - grouping.start(group));
    }
    LongArrayList beaten = new LongArrayList();
    for (int position : picked.positions(false)) {
      beaten.add(grouping.fingerprintAt(matches.slots[position]));
    }
    return List.of(
        matches.records(),
        ShardProtocol.pack(heads),
        picked.sortValues(positions),
        ShardProtocol.pack(beaten));
  }

  @SuppressWarnings("unchecked") // The counterpart of toWire.
  static ShardHeads fromWire(List<?> wire) {
    return new ShardHeads(
        (Long) wire.get(0),
        ShardProtocol.unpack((byte[]) wire.get(1)),
        (List<List<@Nullable Object>>) wire.get(2),
        ShardProtocol.unpack((byte[]) wire.get(3)));
  }

  int count() {
    return heads.length / NUMBERS;
  }

  long group(int head) {
    return heads[head * NUMBERS];
  }

  long fingerprint(int head) {
    return heads[head * NUMBERS + 1];
  }

  int rank(int head) {
    return (int) heads[head * NUMBERS + 2];
  }
}
