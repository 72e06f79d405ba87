package org.doublet.work;

import com.carrotsearch.hppc.ByteArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.group.ComponentClusterer;
import org.doublet.group.Corpus;
import org.doublet.group.DisjointSets;
import org.doublet.group.DocFingerprints;
import org.doublet.group.DocRemapper;
import org.doublet.group.Grouping;
import org.doublet.group.GroupingProgress;
import org.doublet.group.LinkedComponent.Tie;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;

/**
 * Lays out the works of a corpus. Only editions that are linked to another are clustered, and only
 * if something about them has changed.
 */
final class WorksBuilder {
  private final Works earlier;
  private final Works.Editions source;
  private final Grouping editions;
  private final DocFingerprints fingerprints;
  private final ScoredLinks links;
  private final WorkScorer scorer;

  /** Linked editions are numbered as nodes, by their first doc. */
  private final IntIntHashMap nodes = new IntIntHashMap();

  private final IntArrayList firstDocs = new IntArrayList();
  private final IntArrayList members = new IntArrayList();
  private final IntArrayList starts = new IntArrayList();
  private final ByteArrayList headRanks = new ByteArrayList();

  WorksBuilder(Works earlier, Works.Editions source, ScoredLinks links, WorkScorer scorer) {
    this.earlier = earlier;
    this.source = source;
    this.links = links;
    this.scorer = scorer;
    editions = source.grouping();
    fingerprints = source.corpus().fingerprints();
  }

  Works run(Collection<PairConstraint> decisions, GroupingProgress progress) {
    IntArrayList ends = new IntArrayList();
    addAcrossEditions(links, scorer.judgeBeside(source.judge()), ends);
    // Likely copies that were kept apart may still be one work.
    addAcrossEditions(source.links(), source.judge(), ends);
    Collection<LinkedEditions> components = connect(ends, locate(decisions));
    LongIntHashMap numbers = new LongIntHashMap(components.size());
    IntArrayList firstWorks = new IntArrayList(components.size() + 1);
    Corpus.Reader reader = source.corpus().reader();
    for (LinkedEditions component : components) {
      progress.checkCancelled();
      long digest = component.digest(fingerprints);
      numbers.put(digest, firstWorks.size());
      firstWorks.add(starts.size());
      int before = earlier.components.getOrDefault(digest, -1);
      if (before < 0 || !copy(before, component.docs())) {
        cluster(component, reader);
      }
    }
    firstWorks.add(starts.size());
    addUnlinkedEditions();
    starts.add(members.size());
    Grouping works = Grouping.of(source.corpus(), members.toArray(), starts.toArray());
    return new Works(links, works, headRanks.toArray(), numbers, firstWorks.toArray());
  }

  private void addAcrossEditions(ScoredLinks scored, ThresholdedScorer judge, IntArrayList ends) {
    for (int link = 0; link < scored.size(); link++) {
      if (judge.isDuplicate(scored.score(link))
          && !editions.areTogether(scored.first(link), scored.second(link))) {
        ends.add(scored.first(link), scored.second(link));
      }
    }
  }

  private List<Tie> locate(Collection<PairConstraint> decisions) {
    Map<String, Integer> docs =
        source
            .corpus()
            .find(decisions.stream().flatMap(said -> Stream.of(said.a(), said.b())).toList());
    List<Tie> rulings = new ArrayList<>();
    for (PairConstraint said : decisions) {
      Integer a = docs.get(said.a());
      Integer b = docs.get(said.b());
      if (a != null && b != null && !editions.areTogether(a, b)) {
        rulings.add(new Tie(a, b, said));
      }
    }
    return rulings;
  }

  private Collection<LinkedEditions> connect(IntArrayList ends, List<Tie> rulings) {
    DisjointSets connected = new DisjointSets(ends.size() + 2 * rulings.size());
    for (int i = 0; i < ends.size(); i += 2) {
      connected.join(nodeOf(ends.get(i)), nodeOf(ends.get(i + 1)));
    }
    for (Tie ruling : rulings) {
      int a = nodeOf(ruling.a());
      int b = nodeOf(ruling.b());
      if (ruling.constraint().duplicate()) {
        connected.join(a, b);
      }
    }
    Map<Integer, LinkedEditions> byRoot = new LinkedHashMap<>();
    LinkedEditions[] byNode = new LinkedEditions[firstDocs.size()];
    for (int node = 0; node < byNode.length; node++) {
      int doc = firstDocs.get(node);
      int edition = editions.groupOf(doc);
      byNode[node] = byRoot.computeIfAbsent(connected.root(node), root -> new LinkedEditions());
      byNode[node].editions.add(
          edition == Grouping.ALONE ? new int[] {doc} : editions.docs(edition));
    }
    for (int i = 0; i < ends.size(); i += 2) {
      byNode[nodeOf(ends.get(i))].ends.add(ends.get(i), ends.get(i + 1));
    }
    for (Tie ruling : rulings) {
      if (connected.root(nodeOf(ruling.a())) == connected.root(nodeOf(ruling.b()))) {
        byNode[nodeOf(ruling.a())].rulings.add(ruling);
      }
    }
    return byRoot.values();
  }

  private int nodeOf(int doc) {
    int edition = editions.groupOf(doc);
    int first = edition == Grouping.ALONE ? doc : editions.docAt(editions.start(edition));
    if (nodes.putIfAbsent(first, firstDocs.size())) {
      firstDocs.add(first);
    }
    return nodes.get(first);
  }

  /** Takes over the works of an earlier component, unless one of its records cannot be traced. */
  private boolean copy(int component, int[] docs) {
    Grouping before = earlier.grouping();
    int firstWork = earlier.firstWorks[component];
    int endWork = earlier.firstWorks[component + 1];
    if (firstWork == endWork) {
      return true;
    }
    int firstSlot = before.start(firstWork);
    int[] places =
        DocRemapper.between(
            IntStream.range(firstSlot, before.end(endWork - 1))
                .mapToLong(before::fingerprintAt)
                .toArray(),
            Arrays.stream(docs).mapToLong(doc -> fingerprints.get(doc)).toArray());
    if (Arrays.stream(places).anyMatch(place -> place == DocRemapper.GONE)) {
      return false;
    }
    for (int work = firstWork; work < endWork; work++) {
      starts.add(members.size());
      for (int slot = before.start(work); slot < before.end(work); slot++) {
        add(docs[places[slot - firstSlot]], earlier.headRank(slot));
      }
    }
    return true;
  }

  private void cluster(LinkedEditions component, Corpus.Reader reader) {
    // A source without duplicates may still hold two editions of a work.
    ComponentClusterer clusterer =
        new ComponentClusterer(component.docs(), reader, source.corpus().profile(), Set.of());
    WorkCohesion cohesion = new WorkCohesion(scorer);
    IntFunction<WorkTraits> traits = doc -> cohesion.traits(clusterer.member(doc));
    component.editions.forEach(clusterer::unite);
    for (int i = 0; i < component.ends.size(); i += 2) {
      int a = component.ends.get(i);
      int b = component.ends.get(i + 1);
      double score = scorer.score(traits.apply(a), traits.apply(b));
      if ((float) score >= (float) scorer.model().threshold()) {
        clusterer.link(a, b, (float) score);
      }
    }
    clusterer.run(component.rulings, cohesion).forEach(work -> add(work, traits));
  }

  private void add(int[] work, IntFunction<WorkTraits> traits) {
    // A copy of a preprint or an article is one, even if it does not say so.
    Map<Integer, Set<PublicationStage>> stages = new HashMap<>();
    for (int doc : work) {
      stages
          .computeIfAbsent(nodeOf(doc), node -> EnumSet.noneOf(PublicationStage.class))
          .add(traits.apply(doc).stage());
    }
    boolean ofPapers =
        stages.values().stream().flatMap(Set::stream).anyMatch(PublicationStage::isPaper);
    starts.add(members.size());
    for (int doc : work) {
      Set<PublicationStage> own = Objects.requireNonNull(stages.get(nodeOf(doc)));
      boolean unknown = ofPapers && own.equals(Set.of(PublicationStage.UNKNOWN));
      add(doc, own.contains(PublicationStage.PREPRINT) ? 2 : (unknown ? 1 : 0));
    }
  }

  private void add(int doc, int headRank) {
    headRanks.add((byte) headRank);
    members.add(doc);
  }

  private void addUnlinkedEditions() {
    for (int edition = 0; edition < editions.count(); edition++) {
      if (!nodes.containsKey(editions.docAt(editions.start(edition)))) {
        starts.add(members.size());
        members.add(editions.docs(edition));
      }
    }
  }
}
