package org.doublet.solr.collapse;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.doublet.group.Grouping;

/**
 * What one shard found in one search: its best member of each group that other shards share, and
 * the members that have lost already. Records are known by their {@link SharedNumbering}.
 */
final class ShardHeads {
  final long records;
  final long stamp;
  final int numbered;
  final int[] beaten;
  final int[] numbers;

  /** Each head's place in its whole group, by id. */
  final int[] ranks;

  /** How many members of each head's group match on the shard. */
  final int[] sizes;

  /** Equal for the heads of one group. */
  final long[] groups;

  final List<SortColumn> columns = new ArrayList<>();

  /**
   * @param byKey whether to name groups by their long keys, for shards whose numberings differ
   */
  static byte[] write(HeadPicker picked, int minSize, boolean byKey) throws IOException {
    GroupedMatches matches = picked.matches();
    Grouping grouping = matches.groups().grouping();
    SharedNumbering numbering = SharedNumbering.of(matches.groups());
    int[] sizes = minSize > 1 ? picked.groupSizes() : new int[0];
    IntArrayList heads = new IntArrayList(matches.size());
    IntArrayList beaten = new IntArrayList();
    for (int match = 0; match < matches.size(); match++) {
      if (picked.isHead(match) && numbering.isShared(matches.docs[match])) {
        heads.add(match);
      } else if (!picked.isHead(match) || (minSize > 1 && sizes[match] < minSize)) {
        beaten.add(numbering.ofDoc(matches.docs[match]));
      }
    }
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    out.writeVLong(matches.records());
    out.writeLong(matches.groups().groups().stamp());
    out.writeVInt(grouping.slots());
    out.writeVInt(beaten.size());
    for (int i = 0; i < beaten.size(); i++) {
      out.writeVInt(beaten.get(i));
    }
    int[] positions = heads.toArray();
    out.writeVInt(positions.length);
    for (int match : positions) {
      out.writeVInt(numbering.ofDoc(matches.docs[match]));
      out.writeVInt(numbering.rankOf(matches.docs[match]));
      if (minSize > 1) {
        out.writeVInt(sizes[match]);
      }
      if (byKey) {
        out.writeLong(grouping.key(grouping.groupAt(matches.slots[match])));
      }
    }
    List<SortColumn> columns = picked.columns(positions);
    out.writeVInt(columns.size());
    for (SortColumn column : columns) {
      column.write(out);
    }
    return out.toArrayCopy();
  }

  /** Reads what {@link #write} wrote with the same options. */
  ShardHeads(byte[] written, int minSize, boolean byKey) throws IOException {
    DataInput in = new ByteArrayDataInput(written);
    records = in.readVLong();
    stamp = in.readLong();
    numbered = in.readVInt();
    beaten = new int[in.readVInt()];
    for (int i = 0; i < beaten.length; i++) {
      beaten[i] = in.readVInt();
    }
    numbers = new int[in.readVInt()];
    ranks = new int[numbers.length];
    sizes = new int[numbers.length];
    groups = new long[numbers.length];
    for (int head = 0; head < numbers.length; head++) {
      numbers[head] = in.readVInt();
      ranks[head] = in.readVInt();
      sizes[head] = minSize > 1 ? in.readVInt() : 1;
      groups[head] = byKey ? in.readLong() : stamp + numbers[head] - ranks[head];
    }
    for (int left = in.readVInt(); left > 0; left--) {
      columns.add(SortColumn.read(in, numbers.length));
    }
  }
}
