package org.doublet.solr.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.CommonParams;
import org.doublet.solr.api.FeedbackStore;

/**
 * Drops from a log what later writes have outdated. Each write is replaced in one step and keeps
 * its number and stamp, so the log adds up to the same contents at every moment: for a reader that
 * is behind, in a backup, and after a crash.
 */
final class LogCompactor {
  private final WriteLog log;
  private final StoreBackend companion;

  LogCompactor(WriteLog log, StoreBackend companion) {
    this.log = log;
    this.companion = companion;
  }

  /**
   * Does a bounded amount of work on a log that has caught up.
   *
   * @param mayAppend false on a follower, which gets the removal of snapshots from its leader
   */
  void compact(boolean mayAppend) throws IOException {
    boolean changed =
        mayAppend && log.contents().mayHoldOrphans() && log.append(LogCompactor::orphans);
    StoreContents contents = log.contents();
    List<Long> wasteful = contents.wasteful(WriteLog.LARGEST_PAGE);
    if (!wasteful.isEmpty()) {
      changed |= rewrite(contents, wasteful);
    }
    if (changed) {
      // Left in the update log, these changes would be laid over a backup that is restored.
      companion.commit();
    }
  }

  private static List<FeedbackStore.Change> orphans(StoreContents contents) {
    return contents.orphans().stream()
        .limit(LoggedWrite.MOST_CHANGES)
        .map(key -> new FeedbackStore.Change(FeedbackStore.SNAPSHOT, key, null))
        .toList();
  }

  private boolean rewrite(StoreContents contents, List<Long> numbers) throws IOException {
    List<LoggedWrite> originals = new ArrayList<>();
    List<LoggedWrite> shorter = new ArrayList<>();
    Map<Long, Integer> lengths = new HashMap<>();
    for (LoggedWrite write : log.read(numbers, true)) {
      List<LoggedWrite.Item> items = write.items();
      List<LoggedWrite.Item> needed =
          items.stream().filter(item -> contents.needs(write, item)).toList();
      LoggedWrite kept = write.keeping(needed);
      lengths.put(write.number(), kept.changes().length());
      if (needed.size() < items.size()) {
        originals.add(write);
        shorter.add(kept);
      }
    }
    if (!shorter.isEmpty()) {
      // In a backup that was restored meanwhile, the outdated values may be current again.
      if (!log.stillHolds(contents)) {
        return false;
      }
      boolean whole = replace(shorter);
      if (!log.stillHolds(contents)) {
        putBack(originals, shorter);
        return true;
      }
      if (!whole) {
        return true;
      }
    }
    numbers.forEach(number -> contents.compacted(number, lengths.getOrDefault(number, 0)));
    return !shorter.isEmpty();
  }

  /** False if another node has changed one of the writes since it was read. */
  private boolean replace(List<LoggedWrite> writes) throws IOException {
    List<SolrInputDocument> documents = new ArrayList<>();
    for (LoggedWrite write : writes) {
      SolrInputDocument document = write.toDocument();
      document.setField(CommonParams.VERSION_FIELD, write.version());
      documents.add(document);
    }
    try {
      companion.add(documents);
      return true;
    } catch (SolrException e) {
      if (e.code() != SolrException.ErrorCode.CONFLICT.code) {
        throw e;
      }
      return false;
    }
  }

  private void putBack(List<LoggedWrite> originals, List<LoggedWrite> shorter) throws IOException {
    Map<Long, LoggedWrite> before =
        originals.stream().collect(Collectors.toMap(LoggedWrite::number, write -> write));
    Set<String> written =
        shorter.stream().map(write -> write.stamp() + write.changes()).collect(Collectors.toSet());
    List<LoggedWrite> damaged =
        log.read(List.copyOf(before.keySet()), true).stream()
            .filter(now -> written.contains(now.stamp() + now.changes()))
            .map(now -> before.getOrDefault(now.number(), now))
            .toList();
    if (!damaged.isEmpty()) {
      log.copy(damaged);
    }
  }
}
