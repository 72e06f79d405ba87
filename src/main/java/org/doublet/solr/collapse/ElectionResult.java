package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.util.FixedBitSet;
import org.doublet.group.Grouping;
import org.doublet.solr.grouping.SearcherGroups;

/**
 * What the shards must hide. A facet that excludes tagged filters has an election of its own, and
 * shards whose groups differ each have their own numbering.
 */
public final class ElectionResult {

  private final ByteBuffersDataOutput out = new ByteBuffersDataOutput();

  /** Adds the election among the matches of a search without the filters that have these tags. */
  public void add(Set<String> excludedTags, HeadElection.Outcome election) throws IOException {
    for (Map.Entry<Long, FixedBitSet> losers : election.losers().entrySet()) {
      byte[] numbers = encode(losers.getValue());
      out.writeSetOfStrings(excludedTags);
      out.writeLong(losers.getKey());
      out.writeVInt(numbers.length);
      out.writeBytes(numbers);
    }
  }

  public byte[] toBytes() {
    return out.toArrayCopy();
  }

  /** The docs that an election hides, unless there was none for these tags and groups. */
  public static Optional<IntPredicate> hidden(
      byte[] result, Predicate<Set<String>> excludedTags, SearcherGroups groups, int minSize)
      throws IOException {
    ByteArrayDataInput in = new ByteArrayDataInput(result);
    while (!in.eof()) {
      Set<String> tags = in.readSetOfStrings();
      long stamp = in.readLong();
      int length = in.readVInt();
      if (stamp == groups.groups().stamp() && excludedTags.test(tags)) {
        FixedBitSet losers = decode(in, groups.grouping().slots());
        SharedNumbering numbering = SharedNumbering.of(groups);
        return Optional.of(
            doc -> {
              int number = numbering.ofDoc(doc);
              return number == Grouping.ALONE ? minSize > 1 : losers.get(number);
            });
      }
      in.skipBytes(length);
    }
    return Optional.empty();
  }

  private static byte[] encode(FixedBitSet numbers) {
    ByteBuffersDataOutput bytes = new ByteBuffersDataOutput();
    int count = numbers.cardinality();
    boolean listed = (long) count * Integer.SIZE < numbers.length();
    bytes.writeInt(listed ? count : -1);
    if (listed) {
      for (int number = -1; count > 0; count--) {
        number = numbers.nextSetBit(number + 1);
        bytes.writeInt(number);
      }
    } else {
      Arrays.stream(numbers.getBits()).forEach(bytes::writeLong);
    }
    return bytes.toArrayCopy();
  }

  private static FixedBitSet decode(ByteArrayDataInput in, int size) throws IOException {
    FixedBitSet numbers = new FixedBitSet(size);
    int count = in.readInt();
    if (count < 0) {
      in.readLongs(numbers.getBits(), 0, numbers.getBits().length);
    }
    for (int i = 0; i < count; i++) {
      numbers.set(in.readInt());
    }
    return numbers;
  }
}
