package org.doublet.learn;

import com.carrotsearch.hppc.BitMixer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.group.CandidateFinder;
import org.doublet.group.Corpus;
import org.doublet.group.DocFingerprints;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;

/**
 * A sample of the pairs of a collection that a model is sure of. Labels from the band of doubt say
 * nothing of these, so they anchor training, and a few are audited. The sample does not depend on
 * the order of the docs.
 */
public final class SurePairs {
  private static final int RECORDS_FOR_A_PAIR = 50;
  private static final int CANDIDATES_OF_A_RECORD = 12;

  /** A sure duplicate is at most this share of the way from a score of 1 down to the threshold. */
  private static final double SURE_SHARE = 0.2;

  /** Two records and the model's score for them. */
  public record Sampled(PreparedRecord a, PreparedRecord b, double score) {}

  private final Corpus corpus;
  private final ScoredLinks links;
  private final ThresholdedScorer judge;
  private final BiPredicate<String, String> labelled;
  private final int wanted;
  private final Corpus.Reader reader;
  private final Set<Long> taken = new HashSet<>();
  private final List<Sampled> same = new ArrayList<>();
  private final List<Sampled> different = new ArrayList<>();
  private final List<Sampled> unrelated = new ArrayList<>();
  private final List<Sampled> likely = new ArrayList<>();

  /**
   * Draws the sample.
   *
   * @param links the corpus's links under any model
   * @param labelled by ids, the pairs to leave out
   * @param wanted the most pairs of each kind
   */
  public SurePairs(
      Corpus corpus,
      ScoredLinks links,
      ThresholdedScorer judge,
      BiPredicate<String, String> labelled,
      int wanted) {
    this.corpus = corpus;
    this.links = links;
    this.judge = judge;
    this.labelled = labelled;
    this.wanted = wanted;
    reader = corpus.reader();
    DocFingerprints fingerprints = corpus.fingerprints();
    double share = (double) RECORDS_FOR_A_PAIR * wanted / fingerprints.size();
    IntStream drawn =
        IntStream.range(0, fingerprints.size())
            .filter(doc -> fingerprints.get(doc) != Corpus.ABSENT)
            .filter(doc -> lot(fingerprints.get(doc)) <= share * Long.MAX_VALUE);
    sorted(drawn, doc -> lot(fingerprints.get(doc)))
        .takeWhile(
            doc -> same.size() < wanted || likely.size() < wanted || different.size() < wanted)
        .forEach(this::visit);
  }

  /** The sure duplicates. */
  public List<Sampled> same() {
    return List.copyOf(same);
  }

  /** The duplicates that the model is less sure of. */
  List<Sampled> likely() {
    return List.copyOf(likely);
  }

  /** The candidates that surely are no duplicates: look-alikes first, then those that score 0. */
  public List<Sampled> different() {
    return Stream.concat(different.stream(), unrelated.stream()).limit(wanted).toList();
  }

  /** Whether a score is that of a duplicate, but not of a sure one. */
  static boolean isLikely(double score, ThresholdedScorer judge) {
    return judge.isDuplicate(score) && ScoreBands.doubt(score, judge) > SURE_SHARE;
  }

  private static long lot(long seed) {
    return BitMixer.mix64(seed) >>> 1;
  }

  private static Stream<Integer> sorted(IntStream docs, IntToLongFunction key) {
    return docs.boxed().sorted(Comparator.comparingLong(key::applyAsLong));
  }

  /** Takes a sure and a likely duplicate of a record, and the likest record that surely is none. */
  private void visit(int doc) {
    DocFingerprints fingerprints = corpus.fingerprints();
    PreparedRecord record = record(doc);
    IntStream candidates =
        Arrays.stream(CandidateFinder.of(reader.entry(doc), corpus, links))
            .filter(other -> other != doc);
    List<Sampled> pairs =
        sorted(candidates, other -> lot(fingerprints.get(doc) + fingerprints.get(other)))
            .limit(CANDIDATES_OF_A_RECORD)
            .map(this::record)
            .filter(other -> isFree(record.id(), other.id()))
            .map(other -> new Sampled(record, other, judge.scorer().applyAsDouble(record, other)))
            .toList();
    pairs.stream()
        .filter(pair -> judge.isDuplicate(pair.score) && !isLikely(pair.score, judge))
        .findFirst()
        .ifPresent(pair -> take(pair, same));
    pairs.stream()
        .filter(pair -> isLikely(pair.score, judge))
        .findFirst()
        .ifPresent(pair -> take(pair, likely));
    pairs.stream()
        .filter(pair -> (float) pair.score < judge.floor())
        .max(Comparator.comparingDouble(Sampled::score))
        .ifPresent(pair -> take(pair, pair.score > 0 ? different : unrelated));
  }

  private boolean isFree(String a, String b) {
    return !a.equals(b) && !taken.contains(LabelledPair.hash(a, b)) && !labelled.test(a, b);
  }

  private void take(Sampled pair, List<Sampled> side) {
    if (side.size() < wanted) {
      taken.add(LabelledPair.hash(pair.a.id(), pair.b.id()));
      side.add(pair);
    }
  }

  private PreparedRecord record(int doc) {
    return reader.entry(doc).decode(corpus.profile());
  }
}
