package org.doublet.solr.store;

import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.transform.DocTransformer;
import org.apache.solr.response.transform.TransformerFactory;

/**
 * Keeps {@code [subquery fromIndex=...]} away from stores. Solr runs it on any core of the node
 * without asking for permission, so a reader could otherwise fetch the votes through a search.
 */
final class SubqueryGuard extends TransformerFactory {
  private static final String NAME = "subquery";
  private static final String STORE_SCHEMA = "doublet-store";

  private final TransformerFactory stock;

  private SubqueryGuard(TransformerFactory stock) {
    this.stock = stock;
  }

  static void install(SolrCore core) {
    TransformerFactory stock = core.getTransformerFactory(NAME);
    if (stock != null) {
      core.addTransformerFactory(NAME, new SubqueryGuard(stock));
    }
  }

  @Override
  public DocTransformer create(String field, SolrParams params, SolrQueryRequest request) {
    String target = params.get("fromIndex");
    if (target != null) {
      try (SolrCore other = request.getCoreContainer().getCore(target)) {
        if (other != null && STORE_SCHEMA.equals(other.getLatestSchema().getSchemaName())) {
          throw new SolrException(
              SolrException.ErrorCode.FORBIDDEN,
              "[subquery] may not read Doublet's store " + target);
        }
      }
    }
    return stock.create(field, params, request);
  }
}
