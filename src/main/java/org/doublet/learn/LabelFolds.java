package org.doublet.learn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.doublet.group.DisjointSets;

/**
 * Splits labels for cross-validation so that no work is on both sides: a fold tests the pairs that
 * lie wholly inside it, and trains on those wholly outside. Records that labels connect stay in one
 * fold. Only a web too large for one fold is cut, along "different" labels, and the pairs across
 * the cut are never tested.
 */
final class LabelFolds {
  static final int COUNT = 5;
  private static final int UNPLACED = -1;

  private final int[][] works;
  private final int[] foldOfWork;
  private final List<List<Integer>> pairsOfWork = new ArrayList<>();
  private final int[] loads = new int[COUNT];

  LabelFolds(List<LabelledPair> pairs, long seed) {
    Map<String, Integer> records = new HashMap<>();
    DisjointSets same = new DisjointSets(2 * pairs.size());
    works = new int[pairs.size()][];
    for (int i = 0; i < works.length; i++) {
      LabelledPair pair = pairs.get(i);
      int a = records.computeIfAbsent(pair.a().id(), id -> records.size());
      int b = records.computeIfAbsent(pair.b().id(), id -> records.size());
      works[i] = new int[] {a, b};
      if (pair.duplicate()) {
        same.join(a, b);
      }
    }
    records.forEach((id, record) -> pairsOfWork.add(new ArrayList<>()));
    for (int i = 0; i < works.length; i++) {
      for (int side = 0; side < 2; side++) {
        works[i][side] = same.root(works[i][side]);
        pairsOfWork.get(works[i][side]).add(i);
      }
    }
    foldOfWork = new int[records.size()];
    Arrays.fill(foldOfWork, UNPLACED);
    List<Integer> order = new ArrayList<>(IntStream.range(0, records.size()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    order.sort(Comparator.comparingInt(work -> -pairsOfWork.get(work).size()));
    order.forEach(this::placeWithNeighbours);
  }

  int[] tested(int fold) {
    return pairsWithEndsIn(fold, 2);
  }

  int[] trained(int fold) {
    return pairsWithEndsIn(fold, 0);
  }

  private int[] pairsWithEndsIn(int fold, int ends) {
    return IntStream.range(0, works.length)
        .filter(i -> Arrays.stream(works[i]).filter(w -> foldOfWork[w] == fold).count() == ends)
        .toArray();
  }

  /** Puts a work and what is connected to it, nearest first, into the emptiest fold. */
  private void placeWithNeighbours(int start) {
    int fold = IntStream.range(0, COUNT).reduce((a, b) -> loads[b] < loads[a] ? b : a).orElse(0);
    int full = loads[fold] + 2 * works.length / COUNT + 1;
    Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty() && loads[fold] < full) {
      int work = waiting.remove();
      if (foldOfWork[work] == UNPLACED) {
        foldOfWork[work] = fold;
        loads[fold] += pairsOfWork.get(work).size();
        for (int pair : pairsOfWork.get(work)) {
          waiting.add(works[pair][works[pair][0] == work ? 1 : 0]);
        }
      }
    }
  }
}
