package org.doublet.solr;

import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;

/** An admin's access control: it hides one source from the user "reader", and one by a header. */
public final class EmbargoComponent extends SearchComponent {
  static final String HEADER = "X-Embargo";

  @Override
  public void prepare(ResponseBuilder search) {
    Principal user = search.req.getUserPrincipal();
    if (user != null && user.getName().equals("reader")) {
      List<Query> filters =
          new ArrayList<>(Objects.requireNonNullElse(search.getFilters(), List.of()));
      filters.add(
          new BooleanQuery.Builder()
              .add(new TermQuery(new Term("source", "user")), BooleanClause.Occur.MUST_NOT)
              .build());
      search.setFilters(filters);
    }
    String source = search.req.getHttpSolrCall().getReq().getHeader(HEADER);
    if (source != null) {
      search.req.setParams(
          new ModifiableSolrParams(search.req.getParams())
              .add(CommonParams.FQ, "-source:" + source));
    }
  }

  @Override
  public void process(ResponseBuilder search) {}

  @Override
  public String getDescription() {
    return "Hides embargoed records";
  }
}
