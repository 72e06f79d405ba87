package org.doublet.solr.facet;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/** The groups under each term of a field facet, for a caller that shows several terms as one. */
public final class TermTallies {
  private static final String PARAMETER = "dedup.tally";

  /** The local parameter that asks a {@code facet.field} for its tallies. */
  public static final String ASK = PARAMETER + "=true";

  private final TallyLedger ledger;
  private final String facet;

  private TermTallies(TallyLedger ledger, String facet) {
    this.ledger = ledger;
    this.facet = facet;
  }

  /** Those of a finished search; empty unless it counted under {@code dedup.facet=any}. */
  public static Optional<TermTallies> of(SolrQueryRequest request) {
    return Optional.ofNullable((TermTallies) request.getContext().get(TermTallies.class));
  }

  static boolean areAsked(@Nullable SolrParams local) {
    return local != null && local.get(PARAMETER) != null;
  }

  /** Lets a search's callers read the ledger, if one of them has asked. Returns whether one has. */
  static boolean offer(ResponseBuilder search, TallyLedger ledger) {
    Stream.ofNullable(search.req.getParams().getParams(FacetParams.FACET_FIELD))
        .flatMap(Arrays::stream)
        .filter(text -> text.contains(PARAMETER))
        .map(text -> new FacetComponent.FacetBase(search, FacetParams.FACET_FIELD, text).getKey())
        .forEach(
            key -> search.req.getContext().put(TermTallies.class, new TermTallies(ledger, key)));
    return of(search.req).isPresent();
  }

  /** How many groups have any of these terms. */
  public long count(Collection<String> terms) {
    GroupTally all = new GroupTally();
    terms.forEach(term -> ledger.tally(facet, term).ifPresent(all::add));
    return all.count();
  }
}
