package org.doublet.solr.curation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.crowd.RecordPair;
import org.doublet.input.EnumLabels;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.SourceRecord;
import org.doublet.review.OpenPair;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.feedback.RecordSnapshots;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.solr.search.PairExplainer;

/** Pairs as a curator's lists show them. */
public final class OpenPairRows {
  private final RecordSnapshots snapshots;

  public OpenPairRows(RecordSnapshots snapshots) {
    this.snapshots = snapshots;
  }

  /** Leaves out a pair whose record was deleted a moment ago. */
  public List<Map<String, Object>> describe(
      List<OpenPair> page, GroupsSnapshot groups, RecordReader reader) {
    List<String> ids = page.stream().flatMap(open -> open.pair().ids().stream()).toList();
    Map<String, SourceRecord> records = reader.get(ids);
    Map<String, PreparedRecord> keyed = groups.records(ids);
    PairExplainer explainer =
        new PairExplainer(groups.corpus().profile(), groups.criteria(), reader::shows);
    Map<String, Map<String, Object>> shown = new HashMap<>();
    records.forEach((id, record) -> shown.put(id, snapshots.describe(snapshots.profiled(record))));
    return page.stream()
        .filter(open -> shown.keySet().containsAll(open.pair().ids()))
        .map(open -> describe(open, shown, objections(open.pair(), keyed, explainer)))
        .toList();
  }

  private static List<String> objections(
      RecordPair pair, Map<String, PreparedRecord> keyed, PairExplainer explainer) {
    PreparedRecord a = keyed.get(pair.a());
    PreparedRecord b = keyed.get(pair.b());
    return a == null || b == null ? List.of() : explainer.objections(a, b);
  }

  private static Map<String, Object> describe(
      OpenPair open, Map<String, Map<String, Object>> records, List<String> objections) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("a", records.get(open.pair().a()));
    row.put("b", records.get(open.pair().b()));
    row.put("score", (float) open.score());
    row.put("merged", open.merged());
    row.put("reason", EnumLabels.of(open.reason()));
    row.put("objections", objections);
    return row;
  }
}
