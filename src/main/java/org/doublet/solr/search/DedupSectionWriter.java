package org.doublet.solr.search;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.solr.response.SolrQueryResponse;
import org.doublet.input.EnumLabels;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.node.SearchLimits;
import org.doublet.work.GroupingLevel;
import org.jspecify.annotations.Nullable;

/** Writes the {@code dedup} section of a response. */
final class DedupSectionWriter {
  static final String SECTION = "dedup";
  static final String UNSETTLED =
      "the groups do not yet reflect every commit, label and model; see /dedup/status";
  static final String PART =
      "the search did not reach exactly the shards of one collection, or their groups are not settled; see /dedup/status";
  static final String PARTIAL = "the search was cut short or a shard did not answer";

  private DedupSectionWriter() {}

  /**
   * @param doubt why the result may not be exact, if it may not
   */
  static void write(
      SolrQueryResponse response,
      GroupingCriteria criteria,
      long records,
      Map<String, Object> groups,
      @Nullable String doubt) {
    String reason = SearchLimits.wereHit(response) ? PARTIAL : doubt;
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("model", criteria.model().name());
    if (criteria.level() == GroupingLevel.WORK) {
      summary.put("level", EnumLabels.of(criteria.level()));
    }
    summary.put("numRecords", records);
    if (reason != null) {
      summary.put("approximate", true);
      summary.put("reason", reason);
    }
    summary.put("groups", groups);
    response.getValues().removeAll(SECTION);
    response.add(SECTION, summary);
  }

  /** The section of a search that Solr stops before the plugin's last turn. */
  static void writeUnfinished(SolrQueryResponse response, GroupingCriteria criteria) {
    write(response, criteria, 0, Map.of(), PARTIAL);
  }
}
