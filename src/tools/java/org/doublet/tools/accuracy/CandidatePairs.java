package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.doublet.key.BlockingKey;
import org.doublet.key.BlockingKeyMaker;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/** The pairs of a collection that share a key for copies. */
final class CandidatePairs {
  private CandidatePairs() {}

  /** Each pair once, as two positions in the list, in a fixed order. */
  static List<int[]> of(Profile profile, List<PreparedRecord> records) {
    BlockingKeyMaker keys = new BlockingKeyMaker(profile);
    Map<Long, List<Integer>> blocks = new HashMap<>();
    List<int[]> pairs = new ArrayList<>();
    for (int second = 0; second < records.size(); second++) {
      Set<Integer> earlier = new TreeSet<>();
      for (BlockingKey key : keys.ofCopies(records.get(second))) {
        List<Integer> block = blocks.computeIfAbsent(key.hash(), unused -> new ArrayList<>());
        earlier.addAll(block);
        block.add(second);
      }
      for (int first : earlier) {
        pairs.add(new int[] {first, second});
      }
    }
    return pairs;
  }

  /** The share of a collection's true pairs that share a key. */
  static double keyRecall(LabelledCollection collection) {
    List<PreparedRecord> records = collection.prepared();
    List<String> groups = records.stream().map(record -> collection.groupOf(record.id())).toList();
    long found =
        of(collection.profile(), records).stream()
            .filter(pair -> groups.get(pair[0]).equals(groups.get(pair[1])))
            .count();
    Map<String, Integer> seen = new HashMap<>();
    long wanted = groups.stream().mapToLong(group -> seen.merge(group, 1, Integer::sum) - 1).sum();
    return (double) found / wanted;
  }
}
