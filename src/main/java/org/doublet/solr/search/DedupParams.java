package org.doublet.solr.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SortSpec;
import org.apache.solr.search.SortSpecParsing;
import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.jspecify.annotations.Nullable;

/**
 * The {@code dedup.*} parameters of a search.
 *
 * @param head the sort that picks a group's head
 */
record DedupParams(boolean merge, int versions, SortSpec head, boolean explain) {
  static final String DEDUP = "dedup";
  static final int MOST_VERSIONS = 1000;
  private static final int DEFAULT_VERSIONS = 5;

  static boolean isOn(SolrParams params) {
    return InputReader.parameters(params::get).flag(DEDUP, false);
  }

  static DedupParams of(ResponseBuilder search, Profile profile) {
    InputReader params = InputReader.parameters(search.req.getParams()::get);
    if (search.grouping()) {
      throw SearchRequests.bad("dedup=true cannot be combined with group=true");
    }
    return new DedupParams(
        params.flag("dedup.merge", true),
        params.whole("dedup.versions", 0, MOST_VERSIONS, DEFAULT_VERSIONS),
        head(search, profile),
        params.flag("dedup.explain", false));
  }

  /** An elevated record leads its group whatever the head sort, or elevation would lose it. */
  private static SortSpec elevatedFirst(SortSpec results, SortSpec head) {
    if (results.getSort() == null
        || !"_elevate_".equals(results.getSort().getSort()[0].getField())) {
      return head;
    }
    SortField[] fields = (head.getSort() == null ? Sort.RELEVANCE : head.getSort()).getSort();
    List<@Nullable SchemaField> schemaFields = new ArrayList<>(head.getSchemaFields());
    while (schemaFields.size() <= fields.length) {
      schemaFields.add(0, null);
    }
    return new SortSpec(
        new Sort(ArrayUtils.insert(0, fields, results.getSort().getSort()[0])), schemaFields);
  }

  private static SortSpec head(ResponseBuilder search, Profile profile) {
    String sort = search.req.getParams().get("dedup.head", profile.headSort().orElse(""));
    try {
      return sort.isBlank()
          ? search.getSortSpec()
          : elevatedFirst(search.getSortSpec(), SortSpecParsing.parseSortSpec(sort, search.req));
    } catch (SolrException e) {
      throw SearchRequests.bad("dedup.head is not a valid sort: " + e.getMessage());
    }
  }
}
