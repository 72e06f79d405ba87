package org.doublet.venue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.doublet.group.ConstrainedSets;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.VenueTable.Venue;

/** Resolves the venues of one collection. The result does not depend on the order of records. */
public final class VenueResolver {
  /** The papers are grouped at most this often. */
  public static final int ROUNDS = 3;

  private final SpellingIndex spellings;
  private final VenueWeights weights;
  private final List<VenueDecision> decisions;
  private final Runnable checkCancelled;
  private final long[] candidates;

  /**
   * @param decisions oldest first; they outrank the weights
   * @param checkCancelled called often, and may throw to stop the work
   */
  public VenueResolver(
      SpellingIndex spellings,
      VenueWeights weights,
      List<VenueDecision> decisions,
      Runnable checkCancelled) {
    this.spellings = spellings;
    this.weights = weights;
    this.decisions = List.copyOf(decisions);
    this.checkCancelled = checkCancelled;
    // Only a pair that gains by itself can make its venues gain on average.
    candidates = Arrays.stream(SpellingCandidates.of(spellings)).filter(this::gains).toArray();
  }

  /**
   * Groups papers and venues in turns, each with the other's latest result, until neither changes.
   *
   * @param papers groups the papers under a venue table, the empty one first
   */
  public VenueTable resolveJointly(Function<VenueTable, PaperGroups> papers) {
    VenueTable table = VenueTable.EMPTY;
    for (int round = 0; round < ROUNDS; round++) {
      VenueTable next = resolve(papers.apply(table));
      if (next.equals(table)) {
        break;
      }
      table = next;
    }
    return table;
  }

  /**
   * The venues for one grouping of the papers, largest first. A spelling that one record has and
   * that joined nothing is left out: it may be garbled, so it must not keep its paper from others.
   */
  public VenueTable resolve(PaperGroups papers) {
    Map<String, Integer> unindexed = new HashMap<>();
    ConstrainedSets sets = new ConstrainedSets(spellings.size() + 2 * decisions.size());
    VenueDecision.impose(
        sets,
        decisions,
        text ->
            spellings.numberOf(text) >= 0
                ? spellings.numberOf(text)
                : unindexed.computeIfAbsent(text, unused -> spellings.size() + unindexed.size()));
    long[] pairs =
        LongStream.concat(Arrays.stream(candidates), Arrays.stream(papers.ties(spellings)))
            .toArray();
    new SpellingPartitioner(spellings, weights, papers.bySpelling(spellings), sets)
        .run(pairs, checkCancelled);
    List<Venue> venues =
        sets.all().stream()
            .map(
                set ->
                    set.stream()
                        .filter(number -> number < spellings.size())
                        .map(spellings::get)
                        .toList())
            .filter(members -> records(members) > 1)
            .sorted(Comparator.comparingLong(members -> -records(members)))
            .map(
                members ->
                    CanonicalName.venueOf(
                        members.stream().flatMap(member -> member.forms().stream()).toList(),
                        members.stream().map(VenueSpelling::text).toList()))
            .toList();
    // Spellings of one venue score as equal spellings do, and must not score higher.
    return venues.isEmpty() ? VenueTable.EMPTY : new VenueTable(venues, 0, weights.apartShift());
  }

  private static long records(List<VenueSpelling> members) {
    return members.stream().mapToLong(VenueSpelling::records).sum();
  }

  private boolean gains(long pair) {
    checkCancelled.run();
    return weights.ofNames(
            spellings.get(SpellingCandidates.first(pair)),
            spellings.get(SpellingCandidates.second(pair)))
        > 0;
  }
}
