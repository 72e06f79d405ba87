package org.doublet.review;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.crowd.RecordContraction;
import org.doublet.crowd.RecordPair;
import org.doublet.group.Corpus;
import org.doublet.group.DisjointSets;
import org.doublet.group.DocFingerprints;
import org.doublet.group.Grouping;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.PairScorer;
import org.jspecify.annotations.Nullable;

/** Lists each open question once, however many copies its two sides have. */
public final class OpenPairFinder {
  /** The length of a list. More pairs come in as these are settled. */
  public static final int LONGEST = 20_000;

  /** A merge from this score on is not worth a curator's time. */
  private static final float SAFE = 0.99f;

  private final Corpus corpus;
  private final Corpus.Reader reader;
  private final ScoredLinks links;
  private final Grouping grouping;
  private final @Nullable Grouping editions;
  private final ThresholdedScorer judge;
  private final List<PairConstraint> settled;
  private final List<RecordPair> reported;
  private final Map<String, Integer> docs;

  /**
   * Prepares both lists.
   *
   * @param editions if the groups are works, the editions that they are made of
   */
  public OpenPairFinder(
      Corpus corpus,
      ScoredLinks links,
      Grouping grouping,
      @Nullable Grouping editions,
      ThresholdedScorer judge,
      List<PairConstraint> constraints,
      List<RecordPair> voted) {
    this.corpus = corpus;
    this.links = links;
    this.grouping = grouping;
    this.editions = editions;
    this.judge = judge;
    reader = corpus.reader();
    docs =
        corpus.find(
            Stream.concat(
                    constraints.stream().flatMap(said -> Stream.of(said.a(), said.b())),
                    voted.stream().flatMap(pair -> pair.ids().stream()))
                .toList());
    settled =
        constraints.stream()
            .filter(said -> docs.containsKey(said.a()) && docs.containsKey(said.b()))
            .toList();
    RecordContraction known = new RecordContraction(settled);
    reported =
        voted.stream()
            .filter(pair -> docs.keySet().containsAll(pair.ids()) && known.answer(pair).isEmpty())
            .toList();
  }

  /**
   * The best pair between each two groups that may be one, the likeliest first.
   *
   * @param scorer the one behind the judge
   */
  public List<OpenPair> apart(PairScorer scorer, ObjectedPairs objected) {
    LongHashSet listed = new LongHashSet();
    settled.forEach(said -> listed.add(sides(doc(said.a()), doc(said.b()))));
    List<OpenPair> pairs = new ArrayList<>();
    for (RecordPair pair : reported) {
      if (!isMerged(pair) && listed.add(sides(doc(pair.a()), doc(pair.b())))) {
        pairs.add(reported(pair));
      }
    }
    int[] candidates =
        bestFirst(link -> !isInside(link) && whyApart(links.score(link)).isPresent());
    for (int i = 0; i < candidates.length && pairs.size() < LONGEST; i++) {
      int link = candidates[i];
      long sides = sides(links.first(link), links.second(link));
      OpenPair.Reason reason = whyApart(links.score(link)).orElseThrow();
      if (!listed.contains(sides)
          && (reason != OpenPair.Reason.OBJECTION || isOnlyObjected(link, scorer, objected))) {
        listed.add(sides);
        open(link, reason).filter(pair -> mayBeOne(link)).ifPresent(pairs::add);
      }
    }
    return sorted(pairs, Comparator.comparingDouble(OpenPair::score).reversed());
  }

  /** The pairs that groups hang on, the weakest first: a maximum spanning tree of each group. */
  public List<OpenPair> merged() {
    DisjointSets sure = new DisjointSets(grouping.slotLimit());
    for (int edition = 0; editions != null && edition < editions.count(); edition++) {
      int[] copies = editions.docs(edition);
      Arrays.stream(copies).forEach(copy -> join(sure, copies[0], copy));
    }
    for (PairConstraint said : settled) {
      if (said.duplicate() && grouping.areTogether(doc(said.a()), doc(said.b()))) {
        join(sure, doc(said.a()), doc(said.b()));
      }
    }
    for (int link = 0; link < links.size(); link++) {
      if (links.score(link) >= SAFE && isInside(link)) {
        join(sure, links.first(link), links.second(link));
      }
    }
    IntArrayList bearing = new IntArrayList();
    for (int link : bestFirst(link -> links.score(link) < SAFE && isInside(link))) {
      if (join(sure, links.first(link), links.second(link))) {
        bearing.add(link);
      }
    }
    Map<RecordPair, OpenPair> pairs = new HashMap<>();
    reported.stream().filter(this::isMerged).forEach(pair -> pairs.put(pair, reported(pair)));
    for (int i = bearing.size() - 1; i >= 0 && pairs.size() < LONGEST; i--) {
      open(bearing.get(i), OpenPair.Reason.WEAK)
          .ifPresent(pair -> pairs.putIfAbsent(pair.pair(), pair));
    }
    return sorted(pairs.values(), Comparator.comparingDouble(OpenPair::score));
  }

  private static List<OpenPair> sorted(Collection<OpenPair> pairs, Comparator<OpenPair> order) {
    return pairs.stream().sorted(order.thenComparing(OpenPair::pair)).toList();
  }

  /** Fingerprints break ties, so that every node picks the same pairs. */
  private int[] bestFirst(IntPredicate wanted) {
    DocFingerprints fingerprints = corpus.fingerprints();
    return IntStream.range(0, links.size())
        .filter(wanted)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(link -> -links.score(link))
                .thenComparingLong(
                    link ->
                        fingerprints.get(links.first(link)) ^ fingerprints.get(links.second(link))))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The reason that a pair with this score may be listed for. */
  private Optional<OpenPair.Reason> whyApart(float score) {
    if (judge.isDuplicate(score)) {
      return Optional.of(OpenPair.Reason.REFUSED);
    }
    // Links keep a score below their floor only for a shared identifier.
    if (score < links.floor()) {
      return Optional.of(OpenPair.Reason.IDENTIFIER);
    }
    if (score >= (float) judge.doubt()) {
      return Optional.of(OpenPair.Reason.DOUBTFUL);
    }
    return score >= judge.objectedFloor()
        ? Optional.of(OpenPair.Reason.OBJECTION)
        : Optional.empty();
  }

  private boolean isOnlyObjected(int link, PairScorer scorer, ObjectedPairs objected) {
    int a = links.first(link);
    int b = links.second(link);
    return objected.holds(
        judge.digest(),
        corpus.fingerprints().get(a),
        corpus.fingerprints().get(b),
        () -> scorer.explain(record(a), record(b), judge.threshold()));
  }

  private boolean mayBeOne(int link) {
    Profile profile = corpus.profile();
    // A source without duplicates may still hold two editions of a work.
    Set<String> distinct = editions == null ? profile.distinctSources() : Set.of();
    return profile
        .limits()
        .whyApart(record(links.first(link)), record(links.second(link)), distinct)
        .isEmpty();
  }

  private Optional<OpenPair> open(int link, OpenPair.Reason reason) {
    PreparedRecord a = record(links.first(link));
    PreparedRecord b = record(links.second(link));
    // Shards may hold one id twice, for a moment or by a routing mistake.
    return a.id().equals(b.id())
        ? Optional.empty()
        : Optional.of(open(a, b, links.score(link), isInside(link), reason));
  }

  private static OpenPair open(
      PreparedRecord a, PreparedRecord b, double score, boolean merged, OpenPair.Reason reason) {
    return new OpenPair(
        new RecordPair(a.id(), b.id()),
        Set.copyOf(List.of(a.source(), b.source())),
        score,
        merged,
        reason);
  }

  private OpenPair reported(RecordPair pair) {
    PreparedRecord a = record(doc(pair.a()));
    PreparedRecord b = record(doc(pair.b()));
    return open(a, b, judge.scorer().applyAsDouble(a, b), isMerged(pair), OpenPair.Reason.REPORTED);
  }

  private PreparedRecord record(int doc) {
    return reader.entry(doc).decode(corpus.profile());
  }

  private int doc(String id) {
    return Objects.requireNonNull(docs.get(id));
  }

  private boolean isMerged(RecordPair pair) {
    return grouping.areTogether(doc(pair.a()), doc(pair.b()));
  }

  private boolean isInside(int link) {
    return grouping.areTogether(links.first(link), links.second(link));
  }

  /** Whether the two were in different sets before. */
  private boolean join(DisjointSets sets, int a, int b) {
    boolean apart = sets.root(grouping.slotOf(a)) != sets.root(grouping.slotOf(b));
    sets.join(grouping.slotOf(a), grouping.slotOf(b));
    return apart;
  }

  /** A number for the groups of two docs. */
  private long sides(int a, int b) {
    return (long) Math.min(leader(a), leader(b)) << 32 | Math.max(leader(a), leader(b));
  }

  private int leader(int doc) {
    int group = grouping.groupOf(doc);
    return group == Grouping.ALONE ? doc : grouping.docAt(grouping.start(group));
  }
}
