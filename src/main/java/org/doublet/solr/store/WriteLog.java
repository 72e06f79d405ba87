package org.doublet.solr.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.doublet.solr.api.FeedbackStore;

/** The numbered writes in a companion, and the contents that follows them. Not for two threads. */
final class WriteLog {
  private static final int FIRST_PAGE = 8;
  static final int LARGEST_PAGE = 512;

  private final StoreBackend companion;
  private boolean found;
  private volatile StoreContents contents = new StoreContents();

  WriteLog(StoreBackend companion) {
    this.companion = companion;
  }

  /** Safe to call from any thread. */
  StoreContents contents() {
    return contents;
  }

  /** Brings the contents up to the end of the log. */
  void catchUp() throws IOException {
    long last = contents.last();
    List<LoggedWrite> tail = read(Math.max(1, last), 2, false);
    if (last > 0 && (tail.isEmpty() || !contents.endsWith(tail.get(0)))) {
      // Another log has taken this one's place: a backup was restored.
      StoreContents restored = new StoreContents();
      readInto(restored);
      contents = restored;
    } else if (tail.size() > (last > 0 ? 1 : 0)) {
      readInto(contents);
    }
  }

  private void readInto(StoreContents target) throws IOException {
    boolean sawGap = false;
    for (int size = FIRST_PAGE; ; size = Math.min(LARGEST_PAGE, size * 2)) {
      long from = target.last() + 1;
      List<LoggedWrite> page = read(from, size, true);
      for (LoggedWrite batch : page) {
        if (batch.number() == target.last() + 1) {
          target.apply(batch, batch.items());
        }
      }
      long applied = target.last() + 1 - from;
      if (applied == page.size() && applied < size) {
        return;
      }
      // A page read during two writes may show the second alone, but not twice in a row.
      if (sawGap && applied == 0) {
        throw new IOException("write " + from + " is missing. Restore a backup");
      }
      sawGap = applied < page.size();
    }
  }

  /**
   * Adds a write to the end of the log, creating the companion if need be.
   *
   * @param planner gives the changes for the very contents that they will follow
   * @return false if there was nothing to write
   */
  boolean append(Function<StoreContents, List<FeedbackStore.Change>> planner) throws IOException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    create();
    while (true) {
      catchUp();
      List<FeedbackStore.Change> changes = planner.apply(contents);
      if (changes.isEmpty()) {
        return false;
      }
      LoggedWrite batch = LoggedWrite.of(contents.last() + 1, changes);
      if (claim(batch)) {
        contents.apply(batch, batch.items());
        return true;
      }
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("other nodes kept it busy for 30 s");
      }
    }
  }

  /** Stores a write unless another has its number. */
  private boolean claim(LoggedWrite batch) throws IOException {
    SolrInputDocument document = batch.toDocument();
    document.setField(CommonParams.VERSION_FIELD, -1L);
    try {
      companion.add(List.of(document));
      return true;
    } catch (SolrException e) {
      if (e.code() != SolrException.ErrorCode.CONFLICT.code) {
        throw e;
      }
      // Solr repeats a forwarded update whose reply got lost, so the other write may be this one.
      return read(batch.number(), 1, false).stream()
          .anyMatch(other -> other.stamp().equals(batch.stamp()));
    }
  }

  /** Stores writes made elsewhere under their own numbers. */
  void copy(List<LoggedWrite> batches) throws IOException {
    create();
    companion.add(batches.stream().map(LoggedWrite::toDocument).toList());
  }

  void clear() throws IOException {
    companion.clear();
  }

  /**
   * Whether the log has the last write of these contents, as it does unless a backup is restored.
   */
  boolean stillHolds(StoreContents known) throws IOException {
    return read(known.last(), 1, false).stream().anyMatch(known::endsWith);
  }

  /** Those of the writes with the given numbers that exist, in order. */
  List<LoggedWrite> read(long from, int count, boolean withChanges) throws IOException {
    return read(LongStream.range(from, from + count).boxed().toList(), withChanges);
  }

  List<LoggedWrite> read(List<Long> numbers, boolean withChanges) throws IOException {
    found = found || companion.find();
    if (!found) {
      return List.of();
    }
    String ids = numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
    SolrParams params =
        new ModifiableSolrParams()
            .set("ids", ids)
            .set(
                CommonParams.FL,
                withChanges ? "id,format,stamp,changes,_version_" : "id,format,stamp")
            .set(CommonParams.LOG_PARAMS_LIST, "");
    return batchesIn(companion.get(params));
  }

  static List<LoggedWrite> batchesIn(NamedList<Object> reply) throws IOException {
    if (!(reply.get("response") instanceof SolrDocumentList documents)) {
      throw new IOException("its reply holds no documents");
    }
    List<LoggedWrite> batches = new ArrayList<>();
    for (SolrDocument document : documents) {
      batches.add(LoggedWrite.from(document));
    }
    return batches;
  }

  private void create() throws IOException {
    if (!found && !companion.find()) {
      companion.create();
    }
    found = true;
  }
}
