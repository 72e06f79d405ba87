package org.doublet.solr.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.params.SpellingParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.doublet.solr.node.LocalRequests;

/**
 * Turns the hits of the spellchecker's collations from records into groups, by searching for each.
 */
final class CollationCounter extends SearchHandler {
  private static final String HITS = "hits";
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "json(\\..*)?|spellcheck.*|start|sort|cursorMark|rq|rid|dedup\\.(head|prefer|ids|flag|venue\\.facet)");
  private static final List<String> SWITCHED_OFF =
      List.of("facet", "hl", "stats", "mlt", "expand", "terms", "debugQuery", "debug");

  private boolean informed;

  /**
   * Those of the search in hand. Going round its handler keeps the handler's defaults from applying
   * twice.
   */
  @Override
  public List<SearchComponent> getComponents() {
    ResponseBuilder original =
        (ResponseBuilder)
            SolrRequestInfo.getRequestInfo().getReq().getContext().get(CollationCounter.class);
    return Objects.requireNonNull(original).components;
  }

  @SuppressWarnings("unchecked") // What the spellchecker puts there.
  void recount(ResponseBuilder search) {
    if (!(search.rsp.getValues().get("spellcheck") instanceof NamedList<?> spelling
        && spelling.get("collations") instanceof NamedList<?> collations)) {
      return;
    }
    for (Map.Entry<String, ?> entry : collations) {
      if (entry.getValue() instanceof NamedList<?> collation
          && collation.get(HITS) instanceof Number hits
          && hits.longValue() > 1) {
        ((NamedList<Object>) collation)
            .setVal(
                collation.indexOf(HITS, 0),
                count(search, String.valueOf(collation.get("collationQuery"))));
      }
    }
  }

  private long count(ResponseBuilder search, String query) {
    SolrParams sent = search.req.getParams();
    ModifiableSolrParams params = new ModifiableSolrParams(sent);
    params.getParameterNames().removeIf(LEFT_OUT.asMatchPredicate());
    SWITCHED_OFF.forEach(name -> params.set(name, false));
    String override = SpellingParams.SPELLCHECK_COLLATE_PARAM_OVERRIDE;
    sent.forEach(
        param -> {
          if (param.getKey().startsWith(override)) {
            params.set(
                param.getKey().substring(override.length()),
                Arrays.equals(param.getValue(), new String[] {""}) ? null : param.getValue());
          }
        });
    // Any head will do, and this order needs no scores.
    params.set("dedup.head", search.req.getSchema().getUniqueKeyField().getName() + " asc");
    params
        .set(CommonParams.Q, query)
        .set(CommonParams.ROWS, 0)
        .set(CommonParams.FL, search.req.getSchema().getUniqueKeyField().getName())
        .set("expandMacros", false);
    SolrQueryRequest request =
        LocalRequests.as(search.req.getUserPrincipal(), search.req.getCore(), params);
    request.getContext().put(CommonParams.PATH, search.req.getContext().get(CommonParams.PATH));
    request.getContext().put(CollationCounter.class, search);
    informOnce(search.req.getCore());
    return ((SolrDocumentList) LocalRequests.run(this, request).get("response")).getNumFound();
  }

  private synchronized void informOnce(SolrCore core) {
    if (!informed) {
      init(new NamedList<>());
      inform(core);
      informed = true;
    }
  }
}
