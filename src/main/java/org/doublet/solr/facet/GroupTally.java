package org.doublet.solr.facet;

import com.carrotsearch.hppc.LongHashSet;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteArrayDataOutput;

/**
 * The groups in one facet bucket, such that several tallies can be added without counting a group
 * twice.
 */
public final class GroupTally {
  /** The groups and singles that no other tally can hold. */
  private long own;

  private final LongHashSet shared = new LongHashSet();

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
  public GroupTally add(Object tally) {
    if (tally instanceof GroupTally other) {
      own += other.own;
      shared.addAll(other.shared);
    } else if (tally instanceof byte[] bytes) {
      ByteArrayDataInput in = new ByteArrayDataInput(bytes);
      own += in.readVLong();
      boolean byKey = in.readByte() == 1;
      long stamp = in.readLong();
      shared.ensureCapacity(shared.size() + bytes.length / 3);
      while (!in.eof()) {
        shared.add(byKey ? in.readLong() : stamp + in.readVLong());
      }
    } else {
      own += ((Number) tally).longValue();
    }
    return this;
  }

  public long count() {
    return own + shared.size();
  }
}
