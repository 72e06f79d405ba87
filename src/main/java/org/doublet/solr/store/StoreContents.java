package org.doublet.solr.store;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.doublet.solr.api.FeedbackStore;
import org.jspecify.annotations.Nullable;

/** What the log adds up to, in memory. */
final class StoreContents {
  /** Less dead text than this in a write is not worth rewriting it for. */
  private static final int WORTH_COMPACTING = 32 * 1024;

  private final Map<String, Map<String, FeedbackStore.Entry>> kinds = new HashMap<>();
  private final Map<String, Map<String, FeedbackStore.Entry>> views = new ConcurrentHashMap<>();

  /** For each large write, how much more of its text must be outdated before it is rewritten. */
  private final Map<Long, Long> slack = new HashMap<>();

  private final Set<Long> wasteful = new HashSet<>();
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
    if (batch.changes().length() > 2 * WORTH_COMPACTING) {
      slack.put(last, items.stream().mapToLong(item -> size(item.change().json())).sum() / 2);
    }
    for (LoggedWrite.Item item : items) {
      FeedbackStore.Change change = item.change();
      String kind = change.kind().intern();
      FeedbackStore.Entry old = entries(kind).remove(change.key());
      if (old != null) {
        outdate(old);
      }
      String json = change.json();
      if (json != null) {
        entries(kind)
            .put(
                change.key(),
                new FeedbackStore.Entry(kind, change.key(), json, batch.sequenceOf(item)));
      }
      views.remove(kind);
    }
  }

  /** The writes that have become mostly outdated since the last call. */
  synchronized List<Long> takeWasteful() {
    List<Long> numbers = List.copyOf(wasteful);
    wasteful.clear();
    return numbers;
  }

  /** Whether the log still needs an item. A removal stays, for readers that are behind. */
  synchronized boolean needs(LoggedWrite batch, LoggedWrite.Item item) {
    FeedbackStore.Entry entry = entries(item.change().kind()).get(item.change().key());
    return item.change().json() == null
        || (entry != null && entry.sequence() == batch.sequenceOf(item));
  }

  private void outdate(FeedbackStore.Entry entry) {
    long number = LoggedWrite.numberOf(entry.sequence());
    Long left = slack.computeIfPresent(number, (n, before) -> before - size(entry.json()));
    if (left != null && left < 0) {
      wasteful.add(number);
      slack.remove(number);
    }
  }

  private Map<String, FeedbackStore.Entry> entries(String kind) {
    return kinds.computeIfAbsent(kind, k -> new LinkedHashMap<>());
  }

  private static long size(@Nullable String json) {
    return json == null ? 0 : json.length();
  }
}
