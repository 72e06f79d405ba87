package org.doublet.group;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongFloatHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.cursors.IntObjectCursor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds a grouping, copying the groups of every component that is as it was in an earlier one. */
final class GroupingBuilder {
  /** What one grouping hands to the next. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
  record Memory(
      LinkComponents linked,
      LongIntHashMap componentsByDigest,
      int[] firstGroups,
      Map<String, Integer> docsById,
      LongFloatHashMap crossScores) {
    static final Memory NONE =
        new Memory(
            new LinkComponents(ScoredLinks.NONE, new ThresholdedScorer((a, b) -> 0, 0, 1, 1)),
            new LongIntHashMap(),
            new int[1],
            Map.of(),
            new LongFloatHashMap());
  }

  private final Grouping earlier;
  private final Corpus corpus;
  private final ScoredLinks links;
  private final ThresholdedScorer judge;
  private final long[] fingerprints;
  private final LinkComponents linked;

  /** Nodes are the components of links, then these docs, which only people's word connects. */
  private final IntIntHashMap looseNodes = new IntIntHashMap();

  private final IntArrayList members;
  private final IntArrayList starts;
  private final IntArrayList firstGroups;
  private final LongIntHashMap componentsByDigest;

  GroupingBuilder(Grouping earlier, Corpus corpus, ScoredLinks links, ThresholdedScorer judge) {
    this.earlier = earlier;
    this.corpus = corpus;
    this.links = links;
    this.judge = judge;
    fingerprints = corpus.fingerprints();
    linked =
        earlier.memory.linked().areOf(links, judge)
            ? earlier.memory.linked()
            : new LinkComponents(links, judge);
    members = new IntArrayList(earlier.slots() + 64);
    starts = new IntArrayList(earlier.count() + 64);
    firstGroups = new IntArrayList(earlier.count() + 64);
    componentsByDigest = new LongIntHashMap(earlier.memory.componentsByDigest().size());
  }

  Grouping run(Collection<PairConstraint> constraints, GroupingProgress progress) {
    Map<String, Integer> docsById = locate(constraints);
    List<LinkedComponent.Tie> ties = tiesOf(constraints, docsById);
    DisjointSets connected = connect(ties);
    long[] digests = digestComponents(connected, ties);
    IntObjectHashMap<LinkedComponent> changed = copyUnchanged(digests);
    gather(changed, connected, ties);

    CrossScores crossScores = new CrossScores(links, judge, earlier.memory.crossScores());
    Corpus.Reader reader = corpus.reader();
    for (IntObjectCursor<LinkedComponent> component : changed) {
      progress.checkCancelled();
      startComponent(digests[component.key]);
      for (int[] group :
          new ComponentClusterer(component.value, corpus, reader, links, judge, crossScores)
              .run()) {
        starts.add(members.size());
        members.add(group);
      }
      crossScores.finish(component.value);
    }
    firstGroups.add(starts.size());
    starts.add(members.size());
    Memory memory =
        new Memory(
            linked, componentsByDigest, firstGroups.toArray(), docsById, crossScores.toRemember());
    return new Grouping(fingerprints, members.toArray(), starts.toArray(), memory);
  }

  private Map<String, Integer> locate(Collection<PairConstraint> constraints) {
    Map<String, Integer> known =
        earlier.fingerprints == fingerprints ? earlier.memory.docsById() : Map.of();
    Map<String, Integer> docs = new HashMap<>();
    List<String> unknown = new ArrayList<>();
    for (PairConstraint constraint : constraints) {
      for (String id : List.of(constraint.a(), constraint.b())) {
        Integer doc = known.get(id);
        docs.put(id, doc == null ? DocRemapper.GONE : doc);
        if (doc == null) {
          unknown.add(id);
        }
      }
    }
    docs.putAll(corpus.find(unknown));
    return docs;
  }

  private List<LinkedComponent.Tie> tiesOf(
      Collection<PairConstraint> constraints, Map<String, Integer> docs) {
    List<LinkedComponent.Tie> ties = new ArrayList<>();
    for (PairConstraint constraint : constraints) {
      int a = docs.getOrDefault(constraint.a(), DocRemapper.GONE);
      int b = docs.getOrDefault(constraint.b(), DocRemapper.GONE);
      if (a != DocRemapper.GONE && b != DocRemapper.GONE && a != b) {
        ties.add(new LinkedComponent.Tie(a, b, constraint));
      }
    }
    return ties;
  }

  private int nodeOf(int doc) {
    int component = linked.of(doc);
    return component != LinkComponents.NONE
        ? component
        : looseNodes.putOrAdd(doc, linked.count() + looseNodes.size(), 0);
  }

  /** Joins the nodes that people call duplicates, and drops the ties that span two components. */
  private DisjointSets connect(List<LinkedComponent.Tie> ties) {
    DisjointSets connected = new DisjointSets(linked.count() + 2 * ties.size());
    for (LinkedComponent.Tie tie : ties) {
      if (tie.constraint().duplicate()) {
        connected.join(nodeOf(tie.a()), nodeOf(tie.b()));
      }
    }
    ties.removeIf(tie -> connected.root(nodeOf(tie.a())) != connected.root(nodeOf(tie.b())));
    return connected;
  }

  /** By root node: a hash of all that decides the component's groups. Other nodes have zero. */
  private long[] digestComponents(DisjointSets connected, List<LinkedComponent.Tie> ties) {
    long[] digests = linked.digests(linked.count() + looseNodes.size());
    for (int node = 0; node < digests.length; node++) {
      int root = connected.root(node);
      if (root != node) {
        digests[root] += digests[node];
        digests[node] = 0;
      }
    }
    for (LinkedComponent.Tie tie : ties) {
      long pair = CrossScores.pairDigest(fingerprints, tie.a(), tie.b());
      digests[connected.root(nodeOf(tie.a()))] += BitMixer.mix64(pair + tie.constraint().digest());
    }
    return digests;
  }

  /** Returns, by root and still empty, the components that could not be copied. */
  private IntObjectHashMap<LinkedComponent> copyUnchanged(long[] digests) {
    int[] places =
        earlier.fingerprints == fingerprints
            ? null
            : DocRemapper.between(earlier.fingerprints, fingerprints);
    int[] firstGroupsBefore = earlier.memory.firstGroups();
    IntObjectHashMap<LinkedComponent> changed = new IntObjectHashMap<>();
    for (int root = 0; root < digests.length; root++) {
      if (digests[root] == 0) {
        continue;
      }
      int before = earlier.memory.componentsByDigest().getOrDefault(digests[root], -1);
      if (before < 0 || (places != null && lostMember(before, places))) {
        changed.put(root, new LinkedComponent());
        continue;
      }
      startComponent(digests[root]);
      for (int group = firstGroupsBefore[before]; group < firstGroupsBefore[before + 1]; group++) {
        starts.add(members.size());
        for (int slot = earlier.start(group); slot < earlier.start(group + 1); slot++) {
          members.add(places == null ? earlier.docAt(slot) : places[earlier.docAt(slot)]);
        }
      }
    }
    return changed;
  }

  /** Two records with one id and content share a fingerprint, so only one of them can be traced. */
  private boolean lostMember(int component, int[] places) {
    int[] groups = earlier.memory.firstGroups();
    for (int slot = earlier.start(groups[component]);
        slot < earlier.start(groups[component + 1]);
        slot++) {
      if (places[earlier.docAt(slot)] == DocRemapper.GONE) {
        return true;
      }
    }
    return false;
  }

  private void gather(
      IntObjectHashMap<LinkedComponent> changed,
      DisjointSets connected,
      List<LinkedComponent.Tie> ties) {
    for (int node = 0; node < linked.count(); node++) {
      LinkedComponent component = changed.get(connected.root(node));
      if (component != null) {
        linked.addLinks(node, component.links);
      }
    }
    for (LinkedComponent.Tie tie : ties) {
      LinkedComponent component = changed.get(connected.root(nodeOf(tie.a())));
      if (component != null) {
        component.ties.add(tie);
      }
    }
  }

  private void startComponent(long digest) {
    componentsByDigest.put(digest, firstGroups.size());
    firstGroups.add(starts.size());
  }
}
