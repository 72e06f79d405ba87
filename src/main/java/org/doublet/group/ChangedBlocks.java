package org.doublet.group;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The blocks whose members differ between two corpora, visited on all processors. */
final class ChangedBlocks {
  /** Looking up the keys of more than one record in this many costs more than reading all keys. */
  private static final int SCAN_SHARE = 50;

  private static final int FEW_RECORDS = 20;

  private final Corpus corpus;
  private final DocChanges changes;
  private final Set<Long> shrunk;
  private final GroupingProgress progress;
  private final int threads;
  private final @Nullable NavigableMap<Long, int[]> lookedUp;

  /**
   * @param shrunk the keys of large blocks that lost members; a small block that only lost members
   *     gains no candidates and so needs no visit
   */
  ChangedBlocks(Corpus corpus, DocChanges changes, Set<Long> shrunk, GroupingProgress progress) {
    this.corpus = corpus;
    this.changes = changes;
    this.shrunk = shrunk;
    this.progress = progress;
    int count = changes.added.length;
    threads = count < FEW_RECORDS ? 1 : Runtime.getRuntime().availableProcessors();
    lookedUp =
        count > Math.max(FEW_RECORDS, corpus.fingerprints().size() / SCAN_SHARE)
            ? null
            : new ConcurrentSkipListMap<>();
    if (lookedUp != null) {
      lookUp(lookedUp);
    }
  }

  /** In the order of the keys, in which an index finds them fastest. */
  private void lookUp(NavigableMap<Long, int[]> blocks) {
    Corpus.Reader records = corpus.reader();
    shrunk.forEach(key -> blocks.put(key, new int[0]));
    for (int doc : changes.added) {
      for (long key : records.entry(doc).keys()) {
        blocks.put(key, new int[0]);
      }
    }
    inParts(
        (reader, part) ->
            SortedBlocks.forEach(
                blocks, part, 0, (key, none) -> blocks.put(key, reader.block(key))));
  }

  /** Calls the task once for each part of the keys, with a reader of its own. */
  void inParts(ObjIntConsumer<Corpus.Reader> task) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            Corpus.Reader reader = corpus.reader();
            for (int part; (part = next.getAndIncrement()) < Corpus.PARTS; ) {
              progress.checkCancelled();
              task.accept(reader, part);
            }
          } finally {
            next.set(Corpus.PARTS);
          }
        };
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      helpers.add(
          CompletableFuture.runAsync(worker, run -> new Thread(run, "doublet-score").start()));
    }
    try {
      worker.run();
    } finally {
      // The corpus may be closed once this returns, so even a failure waits for every thread.
      CompletableFuture.allOf(helpers.toArray(CompletableFuture<?>[]::new)).join();
    }
  }

  void forEach(Corpus.Reader reader, int part, int minSize, Corpus.BlockVisitor visitor) {
    if (lookedUp == null) {
      reader.forEachBlock(
          part,
          minSize,
          (key, docs) -> {
            if (hasAdded(docs) || shrunk.contains(key)) {
              visitor.visit(key, docs);
            }
          });
      return;
    }
    SortedBlocks.forEach(lookedUp, part, minSize, visitor);
  }

  private boolean hasAdded(int[] docs) {
    for (int doc : docs) {
      if (changes.isAdded(doc)) {
        return true;
      }
    }
    return false;
  }
}
