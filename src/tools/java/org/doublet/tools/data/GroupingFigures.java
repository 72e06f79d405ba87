package org.doublet.tools.data;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.doublet.learn.MatchTally;

/**
 * How well a grouping matches the gold one.
 *
 * @param pairs pairs of records that share a group
 * @param records the records that should vanish from a result, which a searcher feels
 */
public record GroupingFigures(MatchTally pairs, MatchTally records) {

  private record Found(String label, boolean alone) {}

  private record Cell(String gold, Found found) {}

  /** Scores the records in gold. Both map an id to its group; one not in found stands alone. */
  public static GroupingFigures of(Map<String, String> gold, Map<String, String> found) {
    Map<Cell, Long> cells = new HashMap<>();
    Map<String, Long> goldSizes = new HashMap<>();
    Map<Found, Long> foundSizes = new HashMap<>();
    gold.forEach(
        (id, goldGroup) -> {
          Found group = new Found(found.getOrDefault(id, id), !found.containsKey(id));
          cells.merge(new Cell(goldGroup, group), 1L, Long::sum);
          goldSizes.merge(goldGroup, 1L, Long::sum);
          foundSizes.merge(group, 1L, Long::sum);
        });
    long right = pairs(cells.values());
    long proposed = pairs(foundSizes.values());
    long wanted = pairs(goldSizes.values());
    int hidden = cells.size() - foundSizes.size();
    int missed = cells.size() - goldSizes.size();
    long removed = gold.size() - cells.size();
    return new GroupingFigures(
        new MatchTally(right, proposed - right, wanted - right),
        new MatchTally(removed, hidden, missed));
  }

  /** Scores a grouping given as lists of ids. */
  public static GroupingFigures of(
      Map<String, String> gold, Collection<? extends Collection<String>> groups) {
    Map<String, String> found = new HashMap<>();
    for (Collection<String> group : groups) {
      group.forEach(id -> found.put(id, group.iterator().next()));
    }
    return of(gold, found);
  }

  /** Pair F1 averaged over ambiguous names. Both arguments map a name, then an id, to a person. */
  public static double macroF1(
      Map<String, Map<String, String>> gold, Map<String, Map<String, String>> found) {
    return gold.keySet().stream()
        .mapToDouble(name -> of(gold.get(name), found.getOrDefault(name, Map.of())).pairF1())
        .average()
        .orElse(1);
  }

  public double pairPrecision() {
    return pairs.precision();
  }

  public double pairRecall() {
    return pairs.recall();
  }

  public double pairF1() {
    return pairs.f1();
  }

  /** Distinct works that vanished into another work's group. */
  public int hidden() {
    return (int) records.falseMerges();
  }

  /** Duplicates that still show as results of their own. */
  public int missed() {
    return (int) records.missed();
  }

  public double recordF1() {
    return records.f1();
  }

  private static long pairs(Collection<Long> sizes) {
    return sizes.stream().mapToLong(size -> size * (size - 1) / 2).sum();
  }
}
