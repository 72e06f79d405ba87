package org.doublet.solr.search;

import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;

/**
 * Has a vector search pick its nearest records behind the plugin's own filters, as it does behind
 * {@code fq}. Its parser reads the filters from the request's text, so they are put there for a
 * moment.
 */
final class VectorPrefilter {
  static final String MARK = "prefilter";

  private static final String VECTOR_PARSERS =
      Objects.requireNonNull(QParserPlugin.standardPlugins.get("knn")).getClass().getPackageName();

  private VectorPrefilter() {}

  static void apply(ResponseBuilder search, List<Query> filters) {
    QParser parser = search.getQparser();
    if (parser == null || !parser.getClass().getPackageName().equals(VECTOR_PARSERS)) {
      return;
    }
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    filters.forEach(filter -> all.add(filter, BooleanClause.Occur.FILTER));
    search.req.getContext().put(VectorPrefilter.class, all.build());
    SolrParams params = search.req.getParams();
    search.req.setParams(
        new ModifiableSolrParams(params)
            .add(CommonParams.FQ, "{!dedupVersions " + MARK + "=true}"));
    try {
      QParser again =
          QParser.getParser(search.getQueryString(), params.get(QueryParsing.DEFTYPE), search.req);
      search.setQuery(again.getQuery());
      search.setQparser(again);
    } catch (SyntaxError e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e);
    } finally {
      search.req.setParams(params);
    }
  }

  static Query filter(SolrQueryRequest request) {
    return (Query) request.getContext().getOrDefault(VectorPrefilter.class, new MatchNoDocsQuery());
  }
}
