package org.doublet.group;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.doublet.profile.PreparedRecord;
import org.jspecify.annotations.Nullable;

/** Carries links over to a changed corpus, with the same result as scoring it from nothing. */
final class LinkUpdate {
  /** Finished links of the same corpus, whose large blocks and duplicates need no second look. */
  record Beside(ScoredLinks links, ThresholdedScorer judge) {
    boolean holds(int a, int b) {
      int link = links.indexOf(a, b);
      return link >= 0 && judge.isDuplicate(links.score(link));
    }
  }

  private final ScoredLinks earlier;
  private final Corpus corpus;
  private final ThresholdedScorer judge;
  private final GroupingProgress progress;
  private final int[] places;
  private final FixedBitSet added;

  /**
   * The earlier large blocks in today's docs, with {@link DocRemapper#GONE} for those that left.
   */
  private final Map<Long, int[]> wereLarge = new HashMap<>();

  private final Map<Long, int[]> large = new ConcurrentHashMap<>();

  /** Pairs that a block no longer brings together. Another block still may. */
  private final Set<Long> parted = ConcurrentHashMap.newKeySet();

  LinkUpdate(
      ScoredLinks earlier, Corpus corpus, ThresholdedScorer judge, GroupingProgress progress) {
    this.earlier = earlier;
    this.corpus = corpus;
    this.judge = judge;
    this.progress = progress;
    long[] fingerprints = corpus.fingerprints();
    places = DocRemapper.between(earlier.fingerprints, fingerprints);
    added = new FixedBitSet(fingerprints.length);
    for (int doc = 0; doc < fingerprints.length; doc++) {
      if (fingerprints[doc] != Corpus.ABSENT) {
        added.set(doc);
      }
    }
    for (int place : places) {
      if (place != DocRemapper.GONE) {
        added.clear(place);
      }
    }
  }

  ScoredLinks run(@Nullable Beside beside) {
    progress.startPass();
    ChangedBlocks changed = new ChangedBlocks(corpus, added, carryLargeBlocks(), progress);
    if (beside == null) {
      changed.inParts(
          (reader, part) ->
              changed.forEach(
                  reader,
                  part,
                  ScoredLinks.SMALL_BLOCK + 1,
                  (key, docs) -> large.put(key, sort(reader, docs))));
    } else {
      large.putAll(beside.links().largeBlocks);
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
    carryLinks(links);
    return links.toLinks(
        earlier, corpus.fingerprints(), beside == null ? large : beside.links().largeBlocks);
  }

  /** Keeps the large blocks that lost no member, and returns the keys of the others. */
  private Set<Long> carryLargeBlocks() {
    Set<Long> shrunk = new HashSet<>();
    earlier.largeBlocks.forEach(
        (key, docs) -> {
          int[] now = new int[docs.length];
          boolean whole = true;
          for (int i = 0; i < docs.length; i++) {
            now[i] = places[docs[i]];
            whole &= now[i] != DocRemapper.GONE;
          }
          wereLarge.put(key, now);
          if (whole) {
            large.put(key, now);
          } else {
            shrunk.add(key);
          }
        });
    return shrunk;
  }

  private int[] sort(Corpus.Reader reader, int[] docs) {
    long[] fingerprints = corpus.fingerprints();
    long[] sortKeys = Arrays.stream(docs).mapToLong(doc -> reader.entry(doc).sortKey()).toArray();
    return IntStream.range(0, docs.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(i -> sortKeys[i])
                .thenComparingLong(i -> fingerprints[docs[i]]))
        .mapToInt(i -> docs[i])
        .toArray();
  }

  private void carryLinks(LinkList links) {
    Corpus.Reader reader = corpus.reader();
    LongHashSet doubted = new LongHashSet(parted.size());
    parted.forEach(doubted::add);
    Map<Long, IntIntHashMap> ranks = new HashMap<>();
    for (int link = 0; link < earlier.size(); link++) {
      int a = places[earlier.first(link)];
      int b = places[earlier.second(link)];
      if (a != DocRemapper.GONE
          && b != DocRemapper.GONE
          && (!doubted.contains(ScoredLinks.pair(a, b)) || stillMeet(reader, a, b, ranks))) {
        links.add(a, b, earlier.score(link));
      }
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
    private final Corpus.Reader reader;
    private final long key;
    private final boolean isLarge;
    private final int[] docs;
    private final @Nullable Member[] members;

    Block(Corpus.Reader reader, long key, int[] ascending) {
      this.reader = reader;
      this.key = key;
      isLarge = ascending.length > ScoredLinks.SMALL_BLOCK;
      docs = isLarge ? Objects.requireNonNull(large.get(key)) : ascending;
      members = new Member[docs.length];
    }

    void score(LinkList found, @Nullable Beside beside) {
      int[] before = wereLarge.get(key);
      IntIntHashMap ranksBefore = before == null ? null : ranksOf(before);
      int reach = isLarge ? ScoredLinks.WINDOW : docs.length;
      int seen = 0;
      int scored = 0;
      for (int i = 0; i < docs.length; i++) {
        for (int j = i + 1; j <= i + reach && j < docs.length; j++) {
          if (added.get(docs[i])
              || added.get(docs[j])
              || (ranksBefore != null && !areNear(ranksBefore, docs[i], docs[j]))) {
            seen++;
            boolean held = beside != null && beside.holds(docs[i], docs[j]);
            scored += !held && scorePair(i, j, found) ? 1 : 0;
          }
        }
        members[i] = null;
      }
      progress.count(seen, scored);
      if (isLarge && before != null) {
        notePartings(before, ScoredLinks.WINDOW);
      } else if (isLarge) {
        notePartings(
            Arrays.stream(docs).filter(doc -> !added.get(doc)).toArray(), ScoredLinks.SMALL_BLOCK);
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
          if ((isLarge || candidate < key) && !large.containsKey(candidate)) {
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

    private void notePartings(int[] before, int reach) {
      if (before.length < 2) {
        return;
      }
      IntIntHashMap ranks = ranksOf(docs);
      for (int i = 0; i < before.length; i++) {
        for (int j = i + 1; j <= i + reach && j < before.length; j++) {
          if (before[i] != DocRemapper.GONE
              && before[j] != DocRemapper.GONE
              && !areNear(ranks, before[i], before[j])) {
            parted.add(ScoredLinks.pair(before[i], before[j]));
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
