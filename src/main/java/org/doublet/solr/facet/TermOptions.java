package org.doublet.solr.facet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.schema.BoolField;
import org.apache.solr.schema.SchemaField;

/**
 * What a request asks of the terms of one field, with Solr's defaults.
 *
 * @param filters the values of the options that let only some terms through
 */
record TermOptions(
    String field,
    int offset,
    int limit,
    int mincount,
    boolean missing,
    boolean byCount,
    boolean exists,
    String method,
    String prefix,
    List<Optional<String>> filters) {
  private static final int DEFAULT_LIMIT = 100;

  static TermOptions of(String field, SolrParams params, int mincount) {
    int limit = params.getFieldInt(field, FacetParams.FACET_LIMIT, DEFAULT_LIMIT);
    String sort = params.getFieldParam(field, FacetParams.FACET_SORT);
    return new TermOptions(
        field,
        Math.max(0, params.getFieldInt(field, FacetParams.FACET_OFFSET, 0)),
        limit,
        mincount,
        params.getFieldBool(field, FacetParams.FACET_MISSING, false),
        sort == null
            ? limit > 0
            : (sort.equals(FacetParams.FACET_SORT_COUNT)
                || sort.equals(FacetParams.FACET_SORT_COUNT_LEGACY)),
        params.getFieldBool(field, FacetParams.FACET_EXISTS, false),
        params.getFieldParam(field, FacetParams.FACET_METHOD, ""),
        params.getFieldParam(field, FacetParams.FACET_PREFIX, ""),
        Stream.of(
                FacetParams.FACET_CONTAINS,
                FacetParams.FACET_CONTAINS_IGNORE_CASE,
                FacetParams.FACET_MATCHES,
                FacetParams.FACET_EXCLUDETERMS)
            .map(name -> Optional.ofNullable(params.getFieldParam(field, name)))
            .toList());
  }

  /** How many terms it takes to fill the offset and the limit. */
  int wanted() {
    return limit < 0 ? Integer.MAX_VALUE : (int) Math.min(Integer.MAX_VALUE, (long) offset + limit);
  }

  /** Whether Solr would count by the field's indexed terms, and not by its doc values. */
  boolean enumerates(SchemaField schemaField) {
    return exists
        || method.equals(FacetParams.FACET_METHOD_enum)
        || (method.isEmpty()
            && schemaField.getType() instanceof BoolField
            && schemaField.indexed());
  }
}
