package org.doublet.solr.facet;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteArrayDataOutput;

/**
 * The groups in one facet bucket, such that several tallies can be added without counting a group
 * twice.
 */
final class GroupTally {
  /** The groups and singles that no other tally can hold. */
  private long own;

  /** Ascending. */
  private long[] shared = {};

  /** A tally as a shard sends it. Groups go by keys, or by their numbers under a stamp. */
  static byte[] write(long own, long[] groups, boolean byKey, long stamp) throws IOException {
    byte[] bytes = new byte[3 * Long.BYTES + groups.length * Long.BYTES];
    ByteArrayDataOutput out = new ByteArrayDataOutput(bytes);
    out.writeVLong(own);
    out.writeByte((byte) (byKey ? 1 : 0));
    out.writeLong(stamp);
    for (long group : groups) {
      if (byKey) {
        out.writeLong(group);
      } else {
        out.writeVLong(group);
      }
    }
    return Arrays.copyOf(bytes, out.getPosition());
  }

  /** Adds a count of groups that nobody shares, what {@link #write} wrote, or another tally. */
  GroupTally add(Object tally) {
    if (tally instanceof GroupTally other) {
      own += other.own;
      join(other.shared);
    } else if (tally instanceof byte[] bytes) {
      ByteArrayDataInput in = new ByteArrayDataInput(bytes);
      own += in.readVLong();
      boolean byKey = in.readByte() == 1;
      long stamp = in.readLong();
      LongArrayList read = new LongArrayList(bytes.length / 3);
      while (!in.eof()) {
        read.add(byKey ? in.readLong() : stamp + in.readVLong());
      }
      long[] groups = read.toArray();
      // Field facets name their groups in order, which makes this one quick pass.
      Arrays.sort(groups);
      join(groups);
    } else {
      own += ((Number) tally).longValue();
    }
    return this;
  }

  private void join(long[] more) {
    long[] all = new long[shared.length + more.length];
    int size = 0;
    int left = 0;
    int right = 0;
    while (left < shared.length && right < more.length) {
      long least = Math.min(shared[left], more[right]);
      all[size++] = least;
      left += shared[left] == least ? 1 : 0;
      right += more[right] == least ? 1 : 0;
    }
    System.arraycopy(shared, left, all, size, shared.length - left);
    size += shared.length - left;
    System.arraycopy(more, right, all, size, more.length - right);
    shared = Arrays.copyOf(all, size + more.length - right);
  }

  long count() {
    return own + shared.length;
  }
}
