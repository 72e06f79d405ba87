package org.doublet.group;

import com.carrotsearch.hppc.FloatArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.key.BlockingKeyMaker;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/**
 * Links and groups by their definition: from nothing, over the whole collection, with plain sets.
 */
final class SlowGrouping {
  private final Profile profile;
  private final ThresholdedScorer judge;
  private final Map<String, PreparedRecord> records = new TreeMap<>();
  private final Map<String, IndexedRecord> entries = new HashMap<>();

  SlowGrouping(Profile profile, List<PreparedRecord> all, ThresholdedScorer judge) {
    this.profile = profile;
    this.judge = judge;
    for (PreparedRecord record : all) {
      records.put(record.id(), record);
      entries.put(record.id(), IndexedRecord.of(profile, new BlockingKeyMaker(profile), record));
    }
  }

  /** The candidate pairs that reach the threshold, best first. */
  List<List<String>> duplicatePairs() {
    Map<Long, List<String>> blocks = new HashMap<>();
    entries.forEach(
        (id, entry) ->
            Arrays.stream(entry.keys())
                .forEach(key -> blocks.computeIfAbsent(key, unused -> new ArrayList<>()).add(id)));
    Set<List<String>> pairs = new HashSet<>();
    for (List<String> block : blocks.values()) {
      block.sort(
          Comparator.comparingLong((String id) -> entries.get(id).sortKey())
              .thenComparingLong(id -> entries.get(id).fingerprint()));
      for (int i = 0; i < block.size(); i++) {
        for (int j = i + 1; j < block.size(); j++) {
          if (block.size() <= ScoredLinks.SMALL_BLOCK || j - i <= ScoredLinks.WINDOW) {
            pairs.add(Stream.of(block.get(i), block.get(j)).sorted().toList());
          }
        }
      }
    }
    return pairs.stream()
        .filter(pair -> judge.isDuplicate(score(pair.get(0), pair.get(1))))
        .sorted(
            Comparator.comparingDouble((List<String> pair) -> -score(pair.get(0), pair.get(1)))
                .thenComparing(pair -> pair.get(0))
                .thenComparing(pair -> pair.get(1)))
        .toList();
  }

  Set<Set<String>> groups(List<PairConstraint> constraints) {
    Map<String, Set<String>> groups = singles();
    Map<String, Set<String>> alike = singles();
    List<PairConstraint> apart = new ArrayList<>();
    List<PairConstraint> strongestFirst =
        constraints.stream()
            .filter(said -> records.containsKey(said.a()) && records.containsKey(said.b()))
            .sorted(
                Comparator.comparing(PairConstraint::authority)
                    .thenComparing(PairConstraint::duplicate)
                    .thenComparing(PairConstraint::a)
                    .thenComparing(PairConstraint::b))
            .toList();
    for (PairConstraint said : strongestFirst) {
      if (!said.duplicate()) {
        apart.add(said);
      } else if (!keptApart(apart, groups.get(said.a()), groups.get(said.b()))) {
        join(groups, said.a(), said.b());
      }
    }
    for (List<String> pair : duplicatePairs()) {
      Set<String> first = groups.get(pair.get(0));
      Set<String> second = groups.get(pair.get(1));
      boolean allowed =
          first.equals(second)
              || !(keptApart(apart, first, second) || shareDistinctSource(first, second));
      if (allowed && cohere(alike.get(pair.get(0)), alike.get(pair.get(1)))) {
        join(alike, pair.get(0), pair.get(1));
        join(groups, pair.get(0), pair.get(1));
      }
    }
    return groups.values().stream().filter(group -> group.size() > 1).collect(Collectors.toSet());
  }

  private Map<String, Set<String>> singles() {
    return records.keySet().stream().collect(Collectors.toMap(id -> id, Set::of));
  }

  private static void join(Map<String, Set<String>> sets, String a, String b) {
    Set<String> both = new HashSet<>(sets.get(a));
    both.addAll(sets.get(b));
    both.forEach(id -> sets.put(id, both));
  }

  private static boolean keptApart(
      List<PairConstraint> apart, Set<String> first, Set<String> second) {
    return apart.stream()
        .anyMatch(
            said ->
                (first.contains(said.a()) && second.contains(said.b()))
                    || (first.contains(said.b()) && second.contains(said.a())));
  }

  private boolean shareDistinctSource(Set<String> first, Set<String> second) {
    return profile.distinctSources().stream()
        .anyMatch(source -> holds(first, source) && holds(second, source));
  }

  private boolean holds(Set<String> group, String source) {
    return group.stream().anyMatch(id -> records.get(id).source().equals(source));
  }

  private boolean cohere(Set<String> first, Set<String> second) {
    if (first.equals(second)) {
      return false;
    }
    FloatArrayList across = new FloatArrayList();
    witnesses(first).forEach(a -> witnesses(second).forEach(b -> across.add(score(a, b))));
    return CohesionCheck.allows(across.toArray(), judge);
  }

  private List<String> witnesses(Set<String> cluster) {
    return cluster.stream()
        .sorted(
            Comparator.comparingInt((String id) -> -records.get(id).completeness())
                .thenComparing(id -> id))
        .limit(CohesionCheck.WITNESSES)
        .toList();
  }

  private float score(String a, String b) {
    return judge.score(records.get(a), records.get(b));
  }
}
