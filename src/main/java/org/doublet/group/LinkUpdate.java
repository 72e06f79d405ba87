package org.doublet.group;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.doublet.profile.PreparedRecord;
import org.jspecify.annotations.Nullable;

/** Carries links over to a changed corpus, with the same result as scoring it from nothing. */
final class LinkUpdate {
  /** Finished links of the same corpus, whose large blocks and duplicates need no second look. */
  record Beside(ScoredLinks links, ThresholdedScorer judge) {
    boolean holds(int a, int b) {
      int link = links.table.between(a, b);
      return link >= 0 && judge.isDuplicate(links.score(link));
    }
  }

  private final ScoredLinks earlier;
  private final Corpus corpus;
  private final ThresholdedScorer judge;
  private final GroupingProgress progress;
  private final DocChanges changes;

  /** The earlier large blocks whose members moved or are gone, in today's docs. */
  private final Map<Long, int[]> remapped = new HashMap<>();

  private LargeBlockMap large;

  /** Pairs that a block no longer brings together. Another block still may. */
  private final Set<Long> parted = ConcurrentHashMap.newKeySet();

  LinkUpdate(
      ScoredLinks earlier, Corpus corpus, ThresholdedScorer judge, GroupingProgress progress) {
    this.earlier = earlier;
    this.corpus = corpus;
    this.judge = judge;
    this.progress = progress;
    changes = new DocChanges(earlier.fingerprints, corpus.fingerprints());
    large = earlier.largeBlocks;
  }

  ScoredLinks run(@Nullable Beside beside) {
    LinkTable table = new LinkTable(earlier.table, corpus.fingerprints().size());
    IntArrayList relinked = new IntArrayList();
    if (!changes.isEmpty()) {
      LinkList found = scoreChangedBlocks(beside);
      carryLinks(table, relinked);
      addLinks(found, table, relinked);
    }
    return new ScoredLinks(
        earlier.scoreDigest,
        earlier.floor,
        corpus.fingerprints(),
        table,
        beside != null ? beside.links().largeBlocks : large,
        earlier.fingerprints.size() == 0
            ? null
            : new ScoredLinks.Step(earlier.version, judge.digest(), relinked.toArray()));
  }

  private LinkList scoreChangedBlocks(@Nullable Beside beside) {
    progress.startPass();
    Set<Long> shrunk = remapLargeBlocks();
    ChangedBlocks changed = new ChangedBlocks(corpus, changes, shrunk, progress);
    if (beside == null) {
      Map<Long, int[]> ordered = new ConcurrentHashMap<>(remapped);
      shrunk.forEach(key -> ordered.put(key, new int[0]));
      changed.inParts(
          (reader, part) -> {
            LargeBlockOrder order = new LargeBlockOrder(reader, corpus.fingerprints());
            changed.forEach(
                reader,
                part,
                ScoredLinks.SMALL_BLOCK + 1,
                (key, docs) -> ordered.put(key, order.of(docs, largeBefore(key), changes)));
          });
      large = large.with(ordered);
    } else {
      large = beside.links().largeBlocks;
    }
    LinkList links = new LinkList();
    changed.inParts(
        (reader, part) -> {
          LinkList found = new LinkList();
          changed.forEach(
              reader, part, 2, (key, docs) -> new Block(reader, key, docs).score(found, beside));
          links.addAll(found);
          progress.finishPart();
        });
    links.sort();
    return links;
  }

  /**
   * Follows the members of large blocks to their docs, and returns the keys of those that lost one.
   */
  private Set<Long> remapLargeBlocks() {
    Set<Long> shrunk = new HashSet<>();
    if (changes.left.length > 0) {
      earlier.largeBlocks.stream()
          .forEach(
              block -> {
                int[] now = changes.placesOf(block.getValue());
                if (now != block.getValue()) {
                  remapped.put(block.getKey(), now);
                  if (Arrays.stream(now).anyMatch(doc -> doc == DocRemapper.GONE)) {
                    shrunk.add(block.getKey());
                  }
                }
              });
    }
    return shrunk;
  }

  /** A block's earlier order in today's docs, if it was large. */
  private int @Nullable [] largeBefore(long key) {
    return remapped.getOrDefault(key, earlier.largeBlocks.get(key));
  }

  /**
   * Drops the links of records that are gone, and of those that no block brings together any more.
   */
  private void carryLinks(LinkTable table, IntArrayList relinked) {
    for (int i = 0; i < changes.left.length; i++) {
      if (changes.places[i] == DocRemapper.GONE) {
        table.forEachAt(
            changes.left[i],
            (link, other) -> note(table.score(link), relinked, changes.placeOf(other)));
      }
    }
    table.follow(changes);
    Corpus.Reader reader = corpus.reader();
    Map<Long, IntIntHashMap> ranks = new HashMap<>();
    for (long pair : parted.stream().sorted().toList()) {
      int a = ScoredLinks.lower(pair);
      int b = ScoredLinks.upper(pair);
      int link = table.between(a, b);
      if (link != LinkTable.NONE && !stillMeet(reader, a, b, ranks)) {
        note(table.score(link), relinked, a);
        note(table.score(link), relinked, b);
        table.remove(link);
      }
    }
  }

  private void addLinks(LinkList found, LinkTable table, IntArrayList relinked) {
    for (int i = 0; i < found.size(); i++) {
      int a = ScoredLinks.lower(found.pair(i));
      int b = ScoredLinks.upper(found.pair(i));
      if (changes.isAdded(a) || changes.isAdded(b) || table.between(a, b) == LinkTable.NONE) {
        table.add(a, b, found.score(i));
        note(found.score(i), relinked, a);
        note(found.score(i), relinked, b);
      }
    }
  }

  private void note(float score, IntArrayList relinked, int doc) {
    if (doc != DocRemapper.GONE && judge.isDuplicate(score)) {
      relinked.add(doc);
    }
  }

  private boolean stillMeet(Corpus.Reader reader, int a, int b, Map<Long, IntIntHashMap> ranks) {
    long[] others = reader.entry(b).keys();
    for (long key : reader.entry(a).keys()) {
      if (Arrays.binarySearch(others, key) >= 0) {
        int[] block = large.get(key);
        if (block == null || areNear(ranks.computeIfAbsent(key, unused -> ranksOf(block)), a, b)) {
          return true;
        }
      }
    }
    return false;
  }

  private static IntIntHashMap ranksOf(int[] docs) {
    IntIntHashMap ranks = new IntIntHashMap(docs.length);
    for (int i = 0; i < docs.length; i++) {
      ranks.put(docs[i], i);
    }
    return ranks;
  }

  private static boolean areNear(IntIntHashMap ranks, int a, int b) {
    return Math.abs(ranks.get(a) - ranks.get(b)) <= ScoredLinks.WINDOW;
  }

  /** One changed block, which reads each member at most once. */
  private final class Block {
    private static final int NEW = -1;

    private final Corpus.Reader reader;
    private final long key;
    private final boolean isLarge;
    private final int[] docs;

    /**
     * For each member, its earlier place in the block, or {@link #NEW}. A small block was one
     * place.
     */
    private final int[] ranksBefore;

    private final @Nullable Member[] members;

    Block(Corpus.Reader reader, long key, int[] ascending) {
      this.reader = reader;
      this.key = key;
      isLarge = ascending.length > ScoredLinks.SMALL_BLOCK;
      int[] before = largeBefore(key);
      if (isLarge) {
        docs = Objects.requireNonNull(large.get(key));
      } else {
        docs =
            before == null
                ? ascending
                : new LargeBlockOrder(reader, corpus.fingerprints()).of(ascending, before, changes);
      }
      members = new Member[docs.length];
      ranksBefore = new int[docs.length];
      // Those that stayed keep their order.
      for (int i = 0, rank = 0; i < docs.length; i++) {
        if (changes.isAdded(docs[i])) {
          ranksBefore[i] = NEW;
        } else if (before != null) {
          while (before[rank] == DocRemapper.GONE) {
            rank++;
          }
          ranksBefore[i] = rank++;
        }
      }
    }

    private boolean metBefore(int i, int j) {
      return ranksBefore[i] != NEW
          && ranksBefore[j] != NEW
          && ranksBefore[j] - ranksBefore[i] <= ScoredLinks.WINDOW;
    }

    void score(LinkList found, @Nullable Beside beside) {
      int reach = isLarge ? ScoredLinks.WINDOW : docs.length;
      int seen = 0;
      int scored = 0;
      for (int i = 0; i < docs.length; i++) {
        for (int j = i + 1; j <= i + reach && j < docs.length; j++) {
          if (!metBefore(i, j)) {
            seen++;
            boolean held = beside != null && beside.holds(docs[i], docs[j]);
            scored += !held && scorePair(i, j, found) ? 1 : 0;
          }
        }
        members[i] = null;
      }
      progress.count(seen, scored);
      if (isLarge) {
        notePartings();
      }
    }

    /** Scores a pair unless a small block that comes first answers for it. */
    private boolean scorePair(int i, int j, LinkList found) {
      Member a = member(i);
      Member b = member(j);
      boolean sameIdentifier = false;
      int at = 0;
      for (long candidate : a.keys) {
        while (at < b.keys.length && b.keys[at] < candidate) {
          at++;
        }
        if (at < b.keys.length && b.keys[at] == candidate) {
          if ((isLarge || candidate < key) && large.get(candidate) == null) {
            return false;
          }
          sameIdentifier |= IndexedRecord.isIdentifier(candidate);
        }
      }
      float score = judge.score(a.record(), b.record());
      if (sameIdentifier || (score > 0 && score >= earlier.floor)) {
        found.add(docs[i], docs[j], score);
      }
      return true;
    }

    private void notePartings() {
      int[] stayed = IntStream.range(0, docs.length).filter(i -> ranksBefore[i] != NEW).toArray();
      for (int x = 0; x < stayed.length; x++) {
        for (int y = x + 1; y < stayed.length && metBefore(stayed[x], stayed[y]); y++) {
          if (stayed[y] - stayed[x] > ScoredLinks.WINDOW) {
            parted.add(ScoredLinks.pair(docs[stayed[x]], docs[stayed[y]]));
          }
        }
      }
    }

    private Member member(int i) {
      Member member = members[i];
      if (member == null) {
        member = new Member(reader.entry(docs[i]));
        members[i] = member;
      }
      return member;
    }
  }

  /** A record that is decoded only if it comes to scoring. */
  private final class Member {
    private final IndexedRecord entry;
    private final long[] keys;
    private @Nullable PreparedRecord record;

    Member(IndexedRecord entry) {
      this.entry = entry;
      keys = entry.keys();
    }

    PreparedRecord record() {
      if (record == null) {
        record = entry.decode(corpus.profile());
      }
      return record;
    }
  }
}
