package org.doublet.solr.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Human work and models, durable in the companion core or collection. Reads come from memory. */
public interface FeedbackStore {
  /**
   * The kind whose entries last only while another entry has their key in a member named {@code
   * valuesOf...}. A write must bring those that it refers to; it leaves out any that are stored.
   */
  String SNAPSHOT = "values";

  /**
   * One stored value.
   *
   * @param kind such as {@code vote} or {@code model}
   * @param sequence grows with each write, so it orders entries alike on every node
   */
  record Entry(String kind, String key, String json, long sequence) {}

  /** Sets a value, or removes it when the JSON is null. */
  record Change(String kind, String key, @Nullable String json) {}

  /**
   * An unchanging view of one kind, by key and oldest first. It is the same instance until that
   * kind changes.
   */
  Map<String, Entry> all(String kind);

  /**
   * When this returns the changes are durable, all or none, and visible on every node that can be
   * reached.
   */
  void write(List<Change> changes);

  /** Throws the 409 that a write would get on a follower, so that long work can fail early. */
  void checkWritable();

  /** Calls the listener after each change from any node. It must return quickly. */
  void listen(Runnable listener);

  /** Catches up with writes made elsewhere. If it cannot, the status says why. */
  void refresh();
}
