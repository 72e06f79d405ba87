package org.doublet.solr.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SortSpec;
import org.apache.solr.search.SortSpecParsing;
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
    return flag(params, DEDUP, false);
  }

  static DedupParams of(ResponseBuilder search, Profile profile) {
    SolrParams params = search.req.getParams();
    if (search.grouping()) {
      throw SearchRequests.bad("dedup=true cannot be combined with group=true");
    }
    return new DedupParams(
        flag(params, "dedup.merge", true),
        versions(params),
        head(search, profile),
        flag(params, "dedup.explain", false));
  }

  private static boolean flag(SolrParams params, String name, boolean fallback) {
    try {
      return params.getBool(name, fallback);
    } catch (SolrException e) {
      throw SearchRequests.bad(name + " must be true or false, not '" + params.get(name) + "'");
    }
  }

  private static int versions(SolrParams params) {
    String text = params.get("dedup.versions");
    int versions = text == null ? DEFAULT_VERSIONS : NumberUtils.toInt(text.strip(), -1);
    if (versions < 0 || versions > MOST_VERSIONS) {
      throw SearchRequests.bad(
          "dedup.versions must be a whole number from 0 to "
              + MOST_VERSIONS
              + ", not '"
              + text
              + "'");
    }
    return versions;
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
