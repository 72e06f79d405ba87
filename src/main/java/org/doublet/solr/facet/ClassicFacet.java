package org.doublet.solr.facet;

import java.util.Arrays;
import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;

/**
 * One value of {@code facet.field}, {@code facet.query} or their kin, with its local parameters.
 *
 * @param value the field, fields or query
 * @param params the local parameters over the request's
 */
record ClassicFacet(String text, String key, String value, SolrParams local, SolrParams params) {
  /** All values of one parameter, each once. */
  static List<ClassicFacet> all(String parameter, SolrParams request) {
    String[] values = request.getParams(parameter);
    return values == null
        ? List.of()
        : Arrays.stream(values)
            .distinct()
            .map(text -> parse(text, request, parameter.equals(FacetParams.FACET_QUERY)))
            .toList();
  }

  static ClassicFacet parse(String text, SolrParams request, boolean isQuery) {
    SolrParams local;
    try {
      local = QueryParsing.getLocalParams(text, request);
    } catch (SyntaxError e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e);
    }
    if (local == null) {
      return new ClassicFacet(text, text, text, new ModifiableSolrParams(), request);
    }
    String value = isQuery ? text : local.get(CommonParams.VALUE, "");
    return new ClassicFacet(
        text,
        local.get(CommonParams.OUTPUT_KEY, value),
        value,
        local,
        SolrParams.wrapDefaults(local, request));
  }

  /** A local parameter that lists names. */
  List<String> listed(String name) {
    return StrUtils.splitSmart(local.get(name, ""), ',');
  }
}
