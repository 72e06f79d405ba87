package org.doublet.solr.search;

import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CursorMarkParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.handler.component.ResponseBuilder;

/** The value of the {@code dedup} parameter. */
enum DedupMode {
  OFF,
  ON,

  /** For a handler's defaults: searches are collapsed, and lookups and harvests are left alone. */
  AUTO;

  static final String PARAMETER = "dedup";

  static DedupMode of(SolrParams params) {
    String value = params.get(PARAMETER);
    try {
      return value == null
          ? OFF
          : value.equals("auto") ? AUTO : StrUtils.parseBool(value) ? ON : OFF;
    } catch (SolrException e) {
      throw SearchRequests.bad(PARAMETER + " must be true, false or auto, not '" + value + "'");
    }
  }

  /** Whether a search that Solr has parsed gets one result for each group. */
  boolean collapses(ResponseBuilder search) {
    if (this == OFF
        || search.getQuery() == null
        || (search.getQparser() instanceof VersionsParser versions && !versions.isCleared())) {
      return false;
    }
    return this == ON
        || !(search.grouping() || isHarvest(search) || LookupDetector.isLookup(search));
  }

  /** A harvest pages with a cursor, or through the records in the order of their last change. */
  private static boolean isHarvest(ResponseBuilder search) {
    SolrParams params = search.req.getParams();
    Sort sort = search.getSortSpec().getSort();
    SortField first = sort == null ? SortField.FIELD_SCORE : sort.getSort()[0];
    return params.get(CursorMarkParams.CURSOR_MARK_PARAM) != null
        || (!first.getReverse()
            && SearchRequests.listed(params, "dedup.harvest", "[\\s,]+").stream()
                .anyMatch(field -> field.equals(first.getField())));
  }
}
