package org.doublet.solr.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.doublet.audit.AuditSample;
import org.doublet.crowd.RecordPair;
import org.doublet.learn.LabelledPair;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.store.StoredValues;
import org.doublet.work.GroupingLevel;

/** The samples of the latest audits. Their answers are ordinary decisions, and outlive them. */
public final class StoredAudits {
  private static final int KEPT = 50;

  /**
   * An audit as it is stored. The names of its components are part of the format.
   *
   * @param by the curator ("" without authentication)
   * @param time in milliseconds since 1970
   * @param filtered whether it covers only the records that passed some filter
   */
  record Audit(
      String id,
      GroupingLevel level,
      String model,
      long seed,
      String by,
      long time,
      boolean filtered,
      AuditSample sample) {

    List<String> ids() {
      return sample.pairs().stream().flatMap(merge -> merge.pair().ids().stream()).toList();
    }
  }

  private final FeedbackStore store;
  private final StoredValues<Audit> entries;

  public StoredAudits(FeedbackStore store) {
    this.store = store;
    entries = new StoredValues<>(store, "audit", Audit.class);
  }

  List<Audit> newestFirst() {
    List<Audit> audits = new ArrayList<>(entries.all().values());
    Collections.reverse(audits);
    return audits;
  }

  void checkWritable() {
    store.checkWritable();
  }

  synchronized void add(Audit audit) {
    List<FeedbackStore.Change> changes = new ArrayList<>();
    changes.add(entries.change(audit.id, audit));
    newestFirst().stream().skip(KEPT - 1).forEach(old -> changes.add(entries.change(old.id, null)));
    store.write(changes);
  }

  /** The same labels, with those that answer an audit of editions marked as drawn by lot. */
  public List<LabelledPair> mark(List<LabelledPair> labels) {
    Set<RecordPair> audited =
        entries.all().values().stream()
            .filter(audit -> audit.level == GroupingLevel.EDITION)
            .flatMap(audit -> audit.sample.pairs().stream())
            .map(AuditSample.Drawn::pair)
            .collect(Collectors.toSet());
    return AuditSample.mark(labels, audited);
  }
}
