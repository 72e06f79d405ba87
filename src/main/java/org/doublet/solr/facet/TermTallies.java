package org.doublet.solr.facet;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.solr.request.SolrQueryRequest;

/** The groups under each term of a field facet, for a caller that shows several terms as one. */
public final class TermTallies {
  /** The local parameter that asks a {@code facet.field} for its tallies. */
  public static final String ASK = JsonFacet.TALLY + "=true";

  private final Map<String, GroupTally> byTerm = new HashMap<>();

  /** Those of a finished search; empty unless it counted under {@code dedup.facet=any}. */
  public static Optional<TermTallies> of(SolrQueryRequest request) {
    return Optional.ofNullable((TermTallies) request.getContext().get(TermTallies.class));
  }

  void put(String term, GroupTally tally) {
    byTerm.put(term, tally);
  }

  /** How many groups have any of these terms. */
  public long count(Collection<String> terms) {
    GroupTally all = new GroupTally();
    terms.stream().map(byTerm::get).filter(Objects::nonNull).forEach(all::add);
    return all.count();
  }
}
