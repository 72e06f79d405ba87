package org.doublet.solr;

import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.doublet.solr.search.CoordinatorRelay;

/** Parses {@code {!dedupVersions}ID}, the query for all versions of a record. */
public final class DedupVersionsParser extends QParserPlugin {
  @Override
  public QParser createParser(
      String id, SolrParams local, SolrParams params, SolrQueryRequest request) {
    if (CoordinatorRelay.isCoordinator(request.getCore())) {
      return CoordinatorRelay.versionsParser(id, local, params, request);
    }
    return DedupComponent.wiringOf(request.getCore())
        .searches()
        .versionsParser(id, local, params, request);
  }
}
