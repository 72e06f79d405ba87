package org.doublet.api;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.doublet.check.CheckSample;
import org.doublet.check.MappingCheck;
import org.doublet.check.MappingReport;
import org.doublet.check.SampleDrawer;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.PairConstraint;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.SourceRecord;
import org.doublet.review.ObjectedPairs;
import org.doublet.review.OpenPair;
import org.doublet.review.OpenPairFinder;
import org.doublet.score.Model;
import org.doublet.score.PairScorer;
import org.doublet.score.ScoreExplanation;
import org.doublet.score.feature.NamedObjection;
import org.doublet.work.WorkScorer;
import org.doublet.work.Works;
import org.jspecify.annotations.Nullable;

/** What a {@link Deduplicator} found. Immutable. */
public final class Duplicates {
  private static final int CHECKED_RECORDS = 2000;

  private final List<? extends Map<String, ?>> records;
  private final Works.Editions editions;
  private final @Nullable Works works;
  private final Model model;
  private final PairScorer scorer;
  private final List<PairConstraint> decisions;
  private final Corpus corpus;
  private final Map<String, Integer> docs = new HashMap<>();

  Duplicates(
      List<? extends Map<String, ?>> records,
      Works.Editions editions,
      @Nullable Works works,
      Model model,
      List<PairConstraint> decisions) {
    this.records = records;
    this.editions = editions;
    this.works = works;
    this.model = model;
    scorer = model.scorer(editions.corpus().profile());
    this.decisions = decisions;
    corpus = editions.corpus();
    for (int doc = 0; doc < records.size(); doc++) {
      docs.put(id(doc), doc);
    }
  }

  /**
   * The ids of each group of two or more. Members are in the order given, except that a preprint
   * follows its published version. Groups are in the order of their first members.
   */
  public List<List<String>> groups() {
    Grouping grouping = works == null ? editions.grouping() : works.grouping();
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(
                doc -> works == null ? 0 : works.headRank(grouping.slotOf(doc)))
            .thenComparing(Comparator.naturalOrder());
    return IntStream.range(0, grouping.count())
        .mapToObj(group -> Arrays.stream(grouping.docs(group)).boxed().sorted(order).toList())
        .sorted(Comparator.comparing(members -> members.get(0)))
        .map(members -> members.stream().map(this::id).toList())
        .toList();
  }

  /** Whether two records are of one edition, and not just of one work. */
  public boolean areCopies(String a, String b) {
    return editions.grouping().areTogether(doc(a), doc(b));
  }

  /** Compares any two of the records: as copies, or at the level of works if they are none. */
  public ExplainedPair explain(String a, String b) {
    boolean asWorks = works != null && !areCopies(a, b);
    return explain(asWorks ? WorkScorer.of(model, corpus.profile()) : scorer, a, b);
  }

  /** The pairs that stay apart but may be copies, one for each two groups, the likeliest first. */
  public List<ExplainedPair> doubtful() {
    List<OpenPair> open =
        new OpenPairFinder(
                corpus,
                editions.links(),
                editions.grouping(),
                null,
                editions.judge(),
                decisions,
                List.of())
            .apart(scorer, new ObjectedPairs());
    // Explaining costs more than finding, so it waits until a pair is read.
    return Lists.transform(open, doubt -> explain(scorer, doubt.pair().a(), doubt.pair().b()));
  }

  /** The fields that seem to hold something else than their names say, judged by a sample. */
  public List<MappingReport.Warning> warnings() {
    CheckSample sample =
        new SampleDrawer(corpus, editions.links(), new GivenRecords()).draw(CHECKED_RECORDS);
    return new MappingCheck(corpus.profile(), field -> true, field -> true).run(sample).warnings();
  }

  private ExplainedPair explain(PairScorer by, String a, String b) {
    ScoreExplanation why = by.explain(prepared(a), prepared(b), editions.judge().threshold());
    List<String> objections = why.objections().stream().map(NamedObjection::label).toList();
    return new ExplainedPair(a, b, why.score(), why.reason(), objections, why.similarities());
  }

  private PreparedRecord prepared(String id) {
    return corpus.reader().entry(doc(id)).decode(corpus.profile());
  }

  private String id(int doc) {
    return corpus.reader().entry(doc).id();
  }

  private int doc(String id) {
    Integer doc = docs.get(id);
    if (doc == null) {
      throw new IllegalArgumentException("No record has the id '" + id + "'");
    }
    return doc;
  }

  private final class GivenRecords implements SampleDrawer.Shelf {
    @Override
    public Set<String> visible(Collection<String> ids) {
      return Set.copyOf(ids);
    }

    @Override
    public Map<String, SourceRecord> read(Collection<String> ids) {
      Map<String, SourceRecord> read = new HashMap<>();
      ids.forEach(id -> read.put(id, Deduplicator.source(records.get(doc(id)), doc(id))));
      return read;
    }

    @Override
    public List<String> anyIds(int most) {
      return IntStream.range(0, Math.min(most, records.size())).mapToObj(doc -> id(doc)).toList();
    }
  }
}
