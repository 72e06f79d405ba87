package org.doublet.solr.search;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.response.SolrQueryResponse;
import org.doublet.solr.grouping.GroupingCriteria;
import org.jspecify.annotations.Nullable;

/** Writes the {@code dedup} section of a response. */
final class DedupSectionWriter {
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
      ResponseBuilder search,
      GroupingCriteria criteria,
      long records,
      PageMerger page,
      @Nullable String doubt) {
    NamedList<Object> header = search.rsp.getResponseHeader();
    boolean partial =
        header != null && header.get(SolrQueryResponse.RESPONSE_HEADER_PARTIAL_RESULTS_KEY) != null;
    String reason = partial ? PARTIAL : doubt;
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("model", criteria.model().name());
    summary.put("numRecords", records);
    if (reason != null) {
      summary.put("approximate", true);
      summary.put("reason", reason);
    }
    summary.put("groups", page.groups());
    search.rsp.getValues().removeAll(DedupParams.DEDUP);
    search.rsp.add(DedupParams.DEDUP, summary);
  }
}
