package org.doublet.solr.node;

import org.apache.solr.common.util.NamedList;
import org.apache.solr.response.SolrQueryResponse;

/** Tells whether a search was cut short. */
public final class SearchLimits {
  private SearchLimits() {}

  /** Whether a limit of time, memory or hits was reached, or a shard did not answer. */
  public static boolean wereHit(SolrQueryResponse response) {
    NamedList<Object> header = response.getResponseHeader();
    return header != null
        && (header.get(SolrQueryResponse.RESPONSE_HEADER_PARTIAL_RESULTS_KEY) != null
            || Boolean.TRUE.equals(
                header.get(SolrQueryResponse.RESPONSE_HEADER_SEGMENT_TERMINATED_EARLY_KEY)));
  }
}
