package org.doublet.tools.crowd;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.audit.MergeTrees;
import org.doublet.crowd.Question;
import org.doublet.crowd.QuestionSampler;
import org.doublet.crowd.RecordPair;
import org.doublet.group.Grouping;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.GroupedCollection;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.score.Model;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;

/** A labelled collection in the grouping engine, without Solr. */
final class InMemoryCollection {
  final String name;
  final Profile profile = Profile.bibliographic();
  private final Map<String, String> gold = new HashMap<>();
  private final Map<String, SourceRecord> records = new LinkedHashMap<>();
  private final MemoryCorpus corpus;
  private final MeasuredPairs measured = new MeasuredPairs(profile);

  InMemoryCollection(Dataset dataset) {
    this(List.of(dataset));
  }

  /** Collections of different kinds, which share no work, in one index. */
  InMemoryCollection(List<Dataset> parts) {
    name = parts.stream().map(Dataset::name).collect(Collectors.joining("+"));
    for (Dataset part : parts) {
      part.gold().forEach((id, group) -> gold.put(id, part.name() + "/" + group));
      part.records().forEach(record -> records.put(record.id(), record));
    }
    corpus = new MemoryCorpus(profile, records.values().stream().map(profile::prepare).toList());
  }

  GroupedCollection grouped(Model model, List<PairConstraint> labels) {
    return GroupedCollection.of(corpus, model, labels, this::judge);
  }

  /** Twice the works hidden, plus the duplicates missed. */
  int cost(Grouping grouping) {
    GroupingFigures figures = figures(grouping);
    return 2 * figures.hidden() + figures.missed();
  }

  GroupingFigures figures(Grouping grouping) {
    return GroupingFigures.of(gold, grouping.ids(corpus));
  }

  /** What an audit of these editions would draw from. */
  static MergeTrees trees(GroupedCollection groups) {
    MergeTrees.Scored scored =
        new MergeTrees.Scored(groups.links(), groups.judges().apply(groups.model()));
    return new MergeTrees(
        groups.corpus(), groups.grouping(), List.of(scored), groups.constraints());
  }

  /** The linked pairs that are grouped wrongly. */
  List<RecordPair> misgrouped(GroupedCollection groups) {
    ScoredLinks links = groups.links();
    return IntStream.range(0, links.size())
        .filter(
            link ->
                areSame(pair(links, link))
                    != groups.grouping().areTogether(links.first(link), links.second(link)))
        .mapToObj(link -> pair(links, link))
        .toList();
  }

  LabelledPair labelled(PairConstraint label) {
    return new LabelledPair(records.get(label.a()), records.get(label.b()), label.duplicate());
  }

  boolean areSame(RecordPair pair) {
    return gold.get(pair.a()).equals(gold.get(pair.b()));
  }

  ThresholdedScorer judge(Model model) {
    return ThresholdedScorer.of(model, profile)
        .withScorer(measured.scorer(model), model.scoreDigest());
  }

  ScoredLinks links(ThresholdedScorer judge) {
    return ScoredLinks.of(corpus, judge);
  }

  /** Every pair that shares a key and is compared, the most alike first. */
  List<RecordPair> candidates(Model model) {
    ScoredLinks links = links(new ThresholdedScorer(model.scorer(profile)::score, 0, 1, 0));
    return IntStream.range(0, links.size())
        .boxed()
        .sorted(Comparator.comparingDouble(link -> -links.score(link)))
        .map(link -> pair(links, link))
        .toList();
  }

  /** The questions that the task handler would draw from. */
  List<Question> sample(
      ThresholdedScorer judge, ScoredLinks links, List<PairConstraint> constraints, int limit) {
    Grouping grouping = Grouping.of(corpus, links, judge, constraints);
    return new QuestionSampler(corpus, links, grouping, judge).sample(constraints, limit);
  }

  /** The candidates that a judge's score alone gets wrong. */
  Set<RecordPair> misjudged(
      ThresholdedScorer judge, ScoredLinks links, List<RecordPair> candidates) {
    Set<RecordPair> accepted =
        IntStream.range(0, links.size())
            .filter(link -> judge.isDuplicate(links.score(link)))
            .mapToObj(link -> pair(links, link))
            .collect(Collectors.toSet());
    return candidates.stream()
        .filter(pair -> accepted.contains(pair) != areSame(pair))
        .collect(Collectors.toSet());
  }

  private RecordPair pair(ScoredLinks links, int link) {
    return new RecordPair(
        corpus.entry(links.first(link)).id(), corpus.entry(links.second(link)).id());
  }

  /** The pairs that a judge and some labels group wrongly either way. */
  Set<RecordPair> mistakes(
      ThresholdedScorer judge, ScoredLinks links, List<PairConstraint> labels) {
    Set<RecordPair> found = pairsIn(Grouping.of(corpus, links, judge, labels).ids(corpus));
    Set<RecordPair> wanted =
        pairsIn(gold.keySet().stream().collect(Collectors.groupingBy(gold::get)).values());
    return Stream.concat(found.stream(), wanted.stream())
        .filter(pair -> found.contains(pair) != wanted.contains(pair))
        .collect(Collectors.toSet());
  }

  private static Set<RecordPair> pairsIn(Collection<List<String>> groups) {
    Set<RecordPair> pairs = new HashSet<>();
    for (List<String> ids : groups) {
      for (int i = 0; i < ids.size(); i++) {
        for (String other : ids.subList(0, i)) {
          pairs.add(new RecordPair(ids.get(i), other));
        }
      }
    }
    return pairs;
  }
}
