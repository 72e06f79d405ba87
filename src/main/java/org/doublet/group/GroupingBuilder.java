package org.doublet.group;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongFloatHashMap;
import com.carrotsearch.hppc.cursors.IntCursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;

/** Builds a grouping from an earlier one, clustering again only the components that changed. */
final class GroupingBuilder {
  /** What one grouping hands to the next. */
  record Memory(
      Object linksVersion,
      long judgeDigest,
      Map<String, Integer> docsById,
      List<LinkedComponent.Tie> ties,
      LongFloatHashMap crossScores) {
    static final Memory NONE =
        new Memory(new Object(), 0, Map.of(), List.of(), new LongFloatHashMap());
  }

  private final Grouping earlier;
  private final Corpus corpus;
  private final ScoredLinks links;
  private final ThresholdedScorer judge;
  private final DocFingerprints fingerprints;
  private final DocChanges changes;
  private final IntObjectHashMap<List<LinkedComponent.Tie>> tiesByDoc = new IntObjectHashMap<>();
  private final FixedBitSet visited;

  GroupingBuilder(Grouping earlier, Corpus corpus, ScoredLinks links, ThresholdedScorer judge) {
    this.earlier = earlier;
    this.corpus = corpus;
    this.links = links;
    this.judge = judge;
    fingerprints = corpus.fingerprints();
    changes = new DocChanges(earlier.fingerprints, fingerprints);
    visited = new FixedBitSet(fingerprints.size());
  }

  Grouping run(Collection<PairConstraint> constraints, GroupingProgress progress) {
    Map<String, Integer> docsById = locate(constraints);
    List<LinkedComponent.Tie> ties = tie(constraints, docsById);
    Optional<int[]> relinked =
        earlier.memory.judgeDigest() == judge.digest()
            ? links.relinkedSince(earlier.memory.linksVersion(), judge)
            : Optional.empty();
    GroupTable table;
    IntStream seeds;
    if (relinked.isPresent()) {
      table = new GroupTable(earlier.table, fingerprints.size());
      table.follow(changes);
      seeds = IntStream.concat(Arrays.stream(relinked.get()), retied(ties));
    } else {
      table = new GroupTable(fingerprints.size());
      seeds = IntStream.range(0, fingerprints.size());
    }
    CrossScores crossScores = new CrossScores(links, judge, earlier.memory.crossScores());
    Corpus.Reader reader = corpus.reader();
    seeds.forEach(
        seed -> {
          if (!visited.get(seed)) {
            progress.checkCancelled();
            LinkedComponent component = componentOf(seed);
            for (IntCursor doc : component.docs) {
              table.dropGroupOf(doc.value);
            }
            if (component.docs.size() > 1) {
              cluster(component, reader, crossScores).forEach(table::add);
              crossScores.finish(component);
            }
          }
        });
    return new Grouping(
        fingerprints,
        table.compacted(fingerprints.size()),
        new Memory(links.version, judge.digest(), docsById, ties, crossScores.toRemember()));
  }

  private List<int[]> cluster(LinkedComponent component, Corpus.Reader reader, CrossScores scores) {
    ComponentClusterer clusterer =
        new ComponentClusterer(
            component.docs.toArray(), reader, corpus.profile(), corpus.profile().distinctSources());
    for (IntCursor link : component.links) {
      clusterer.link(links.first(link.value), links.second(link.value), links.score(link.value));
    }
    TitleRun run = TitleRun.among(clusterer.members(), judge);
    return clusterer.run(component.ties, new CohesionCheck(scores, judge, run));
  }

  /** Only ids that no constraint named before are looked for in the whole corpus. */
  private Map<String, Integer> locate(Collection<PairConstraint> constraints) {
    Map<String, Integer> docs = new HashMap<>();
    Set<String> unknown = new HashSet<>();
    IntHashSet absentHashes = new IntHashSet();
    for (PairConstraint constraint : constraints) {
      for (String id : List.of(constraint.a(), constraint.b())) {
        Integer known = earlier.memory.docsById().get(id);
        int doc =
            known == null || known == DocRemapper.GONE ? DocRemapper.GONE : changes.placeOf(known);
        docs.put(id, doc);
        if (known == null) {
          unknown.add(id);
        } else if (doc == DocRemapper.GONE) {
          absentHashes.add(IndexedRecord.idHash(id));
        }
      }
    }
    Corpus.Reader reader = corpus.reader();
    for (int doc : changes.added) {
      if (absentHashes.contains(IndexedRecord.idHash(fingerprints.get(doc)))) {
        docs.replace(reader.entry(doc).id(), doc);
      }
    }
    docs.putAll(corpus.find(unknown));
    return docs;
  }

  private List<LinkedComponent.Tie> tie(
      Collection<PairConstraint> constraints, Map<String, Integer> docs) {
    List<LinkedComponent.Tie> ties = new ArrayList<>();
    for (PairConstraint constraint : constraints) {
      int a = docs.getOrDefault(constraint.a(), DocRemapper.GONE);
      int b = docs.getOrDefault(constraint.b(), DocRemapper.GONE);
      if (a != DocRemapper.GONE && b != DocRemapper.GONE && a != b) {
        LinkedComponent.Tie tie = new LinkedComponent.Tie(a, b, constraint);
        ties.add(tie);
        for (int doc : new int[] {a, b}) {
          if (!tiesByDoc.containsKey(doc)) {
            tiesByDoc.put(doc, new ArrayList<>(1));
          }
          tiesByDoc.get(doc).add(tie);
        }
      }
    }
    return ties;
  }

  /** The docs that gained or lost a tie. */
  private IntStream retied(List<LinkedComponent.Tie> ties) {
    Set<LinkedComponent.Tie> before = new HashSet<>();
    for (LinkedComponent.Tie tie : earlier.memory.ties()) {
      before.add(
          new LinkedComponent.Tie(
              changes.placeOf(tie.a()), changes.placeOf(tie.b()), tie.constraint()));
    }
    List<LinkedComponent.Tie> differing = new ArrayList<>();
    for (LinkedComponent.Tie tie : ties) {
      if (!before.remove(tie)) {
        differing.add(tie);
      }
    }
    differing.addAll(before);
    return differing.stream()
        .flatMapToInt(tie -> IntStream.of(tie.a(), tie.b()))
        .filter(doc -> doc != DocRemapper.GONE);
  }

  /** Follows duplicate links, and people's word that two records are one. */
  private LinkedComponent componentOf(int seed) {
    LinkedComponent component = new LinkedComponent();
    reach(seed, component);
    for (int i = 0; i < component.docs.size(); i++) {
      int doc = component.docs.get(i);
      links.table.forEachAt(
          doc,
          (link, other) -> {
            if (judge.isDuplicate(links.score(link))) {
              reach(other, component);
              if (doc < other) {
                component.links.add(link);
              }
            }
          });
      for (LinkedComponent.Tie tie : tiesByDoc.getOrDefault(doc, List.of())) {
        if (tie.constraint().duplicate()) {
          reach(tie.a() + tie.b() - doc, component);
        }
        if (tie.a() == doc) {
          component.ties.add(tie);
        }
      }
    }
    int[] docs = component.docs.buffer;
    Arrays.sort(docs, 0, component.docs.size());
    component.ties.removeIf(
        tie -> Arrays.binarySearch(docs, 0, component.docs.size(), tie.b()) < 0);
    return component;
  }

  private void reach(int doc, LinkedComponent component) {
    if (!visited.getAndSet(doc)) {
      component.docs.add(doc);
    }
  }
}
