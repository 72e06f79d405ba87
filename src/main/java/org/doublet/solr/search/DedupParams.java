package org.doublet.solr.search;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.SolrReturnFields;
import org.doublet.input.InputReader;

/**
 * The {@code dedup.*} parameters of a search.
 *
 * @param mergeFields the names and globs of the fields to fill from the group; empty for no merging
 * @param unions whether a multi-valued field without a rule takes the union
 * @param editions how many editions of a work are listed
 * @param idsField where a result lists its members' ids, or ""
 * @param flagField the field that is true on a result with duplicates, or ""
 * @param minSize how many members of a group must match for it to show
 */
record DedupParams(
    List<String> mergeFields,
    boolean unions,
    int versions,
    int editions,
    boolean explain,
    boolean anyFacets,
    String idsField,
    String flagField,
    int minSize) {
  static final int MOST_VERSIONS = 1000;
  private static final int DEFAULT_VERSIONS = 5;
  private static final int DEFAULT_EDITIONS = 20;
  private static final String MERGE_FL = "dedup.merge.fl";

  /** Which member's values a group is counted under. */
  private enum FacetBasis {
    HEAD,
    ANY
  }

  static DedupParams of(ResponseBuilder search) {
    SolrParams request = search.req.getParams();
    InputReader params = InputReader.parameters(request::get);
    if (search.grouping()) {
      throw SearchRequests.bad(
          "dedup=true cannot be combined with group=true. dedup=auto leaves such requests alone");
    }
    boolean auto = DedupMode.of(request) == DedupMode.AUTO;
    List<String> mergeFields =
        params.has(MERGE_FL)
            ? SearchRequests.listed(request, MERGE_FL, "[\\s,]+")
            : auto ? List.of() : List.of("*");
    int minSize = params.whole("dedup.minSize", 1, Integer.MAX_VALUE, 1);
    // A click narrows the matches, and with them the groups that are large enough.
    boolean anyFacets =
        params.choice("dedup.facet", auto ? FacetBasis.ANY : FacetBasis.HEAD) == FacetBasis.ANY
            && minSize == 1;
    return new DedupParams(
        params.flag("dedup.merge", true) ? mergeFields : List.of(),
        params.has(MERGE_FL),
        params.whole("dedup.versions", 0, MOST_VERSIONS, DEFAULT_VERSIONS),
        params.whole("dedup.editions", 0, MOST_VERSIONS, DEFAULT_EDITIONS),
        params.flag("dedup.explain", false),
        anyFacets,
        outputField(search, "dedup.ids"),
        outputField(search, "dedup.flag"),
        minSize);
  }

  private static String outputField(ResponseBuilder search, String parameter) {
    String name = search.req.getParams().get(parameter, "").strip();
    if (name.equals(search.req.getSchema().getUniqueKeyField().getName())
        || name.equals(SolrReturnFields.SCORE)) {
      throw SearchRequests.bad(parameter + " would overwrite '" + name + "': name another field");
    }
    return name;
  }

  boolean merge() {
    return !mergeFields.isEmpty();
  }

  boolean merges(String field) {
    return mergeFields.stream().anyMatch(glob -> FilenameUtils.wildcardMatch(field, glob));
  }

  /** The fields that results get beside those in {@code fl}. */
  List<String> addedFields() {
    return Stream.of(idsField, flagField).filter(name -> !name.isEmpty()).toList();
  }
}
