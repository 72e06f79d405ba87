package org.doublet.solr.store;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.doublet.solr.api.FeedbackStore;

/** What the log adds up to, in memory. */
final class StoreContents {
  /** A write with more text than this is rewritten only once a quarter of it is outdated. */
  private static final int LARGE_WRITE = 64 * 1024;

  private static final String REFERRING = "\"valuesOf";
  private static final Pattern REFERENCE = Pattern.compile(REFERRING + "\\w*\":\"(\\w+)\"");

  private final Map<String, Map<String, FeedbackStore.Entry>> kinds = new HashMap<>();
  private final Map<String, Map<String, FeedbackStore.Entry>> views = new ConcurrentHashMap<>();

  /** For each large write, how much more of its text must be outdated before it is rewritten. */
  private final Map<Long, Long> slack = new HashMap<>();

  private final Set<Long> wasteful = new LinkedHashSet<>();

  /** By kind and key, the sequence of a removal that is the last word on that key. */
  private final Map<String, Map<String, Long>> removals = new HashMap<>();

  /** True at first, since a compacted log no longer shows which votes were outdated. */
  private boolean mayHoldOrphans = true;

  private long last;
  private String stamp = "";

  /** The number of the last write; 0 when there is none. */
  synchronized long last() {
    return last;
  }

  /** Whether a write is the last one applied here. */
  synchronized boolean endsWith(LoggedWrite batch) {
    return batch.number() == last && batch.stamp().equals(stamp);
  }

  /** Entries by key, oldest first. */
  Map<String, FeedbackStore.Entry> all(String kind) {
    Map<String, FeedbackStore.Entry> view = views.get(kind);
    return view != null ? view : snapshot(kind);
  }

  private synchronized Map<String, FeedbackStore.Entry> snapshot(String kind) {
    return views.computeIfAbsent(
        kind, k -> Collections.unmodifiableMap(new LinkedHashMap<>(entries(k))));
  }

  synchronized void apply(LoggedWrite batch, List<LoggedWrite.Item> items) {
    last = batch.number();
    stamp = batch.stamp();
    compacted(last, batch.changes().length());
    for (LoggedWrite.Item item : items) {
      FeedbackStore.Change change = item.change();
      String kind = change.kind().intern();
      FeedbackStore.Entry old = entries(kind).remove(change.key());
      if (old != null) {
        outdate(old.sequence(), old.json().length());
        mayHoldOrphans |= old.json().contains(REFERRING);
      }
      Long removal = removals(kind).remove(change.key());
      if (removal != null) {
        outdate(removal, 0);
      }

      String json = change.json();
      if (json != null) {
        entries(kind)
            .put(
                change.key(),
                new FeedbackStore.Entry(kind, change.key(), json, batch.sequenceOf(item)));
      } else {
        removals(kind).put(change.key(), batch.sequenceOf(item));
      }
      views.remove(kind);
    }
  }

  /** The changes, but for the snapshots that are stored already. */
  synchronized List<FeedbackStore.Change> withoutKnownSnapshots(
      List<FeedbackStore.Change> changes) {
    return changes.stream()
        .filter(
            change ->
                !change.kind().equals(FeedbackStore.SNAPSHOT)
                    || change.json() == null
                    || !entries(change.kind()).containsKey(change.key()))
        .toList();
  }

  synchronized boolean mayHoldOrphans() {
    return mayHoldOrphans && !entries(FeedbackStore.SNAPSHOT).isEmpty();
  }

  /** The keys of the snapshots that nothing refers to. */
  synchronized Set<String> orphans() {
    Set<String> orphans = new HashSet<>(entries(FeedbackStore.SNAPSHOT).keySet());
    for (Map<String, FeedbackStore.Entry> kind : kinds.values()) {
      for (FeedbackStore.Entry entry : kind.values()) {
        REFERENCE.matcher(entry.json()).results().forEach(found -> orphans.remove(found.group(1)));
      }
    }
    mayHoldOrphans = !orphans.isEmpty();
    return orphans;
  }

  /** The numbers of writes that are worth rewriting. */
  synchronized List<Long> wasteful(int most) {
    return wasteful.stream().limit(most).toList();
  }

  /** Notes the length of a write that holds nothing outdated. */
  synchronized void compacted(long number, int length) {
    wasteful.remove(number);
    slack.compute(number, (n, before) -> length > LARGE_WRITE ? Long.valueOf(length / 4) : null);
  }

  /** Whether an item is the last word on its key. A removal stays, for readers that are behind. */
  synchronized boolean needs(LoggedWrite batch, LoggedWrite.Item item) {
    FeedbackStore.Change change = item.change();
    FeedbackStore.Entry entry = entries(change.kind()).get(change.key());
    long latest =
        entry != null ? entry.sequence() : removals(change.kind()).getOrDefault(change.key(), 0L);
    return latest <= batch.sequenceOf(item);
  }

  private void outdate(long sequence, long size) {
    long number = LoggedWrite.numberOf(sequence);
    Long left = slack.computeIfPresent(number, (n, before) -> before - size);
    if (left == null || left < 0) {
      wasteful.add(number);
    }
  }

  private Map<String, Long> removals(String kind) {
    return removals.computeIfAbsent(kind, k -> new HashMap<>());
  }

  private Map<String, FeedbackStore.Entry> entries(String kind) {
    return kinds.computeIfAbsent(kind, k -> new LinkedHashMap<>());
  }
}
