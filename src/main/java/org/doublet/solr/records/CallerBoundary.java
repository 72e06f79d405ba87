package org.doublet.solr.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;

/**
 * What the admin's request handlers let one caller see.
 *
 * @param fields the {@code fl} that the admin fixed, if any
 * @param relayed the parameters from which a shard works out the same boundary
 */
record CallerBoundary(
    List<Query> filters, List<String> fields, Predicate<String> shown, SolrParams relayed) {
  static final CallerBoundary NONE =
      new CallerBoundary(List.of(), List.of(), field -> true, new ModifiableSolrParams());

  /** Puts the admin's {@code fl} in the place of a search's own. */
  void confineFields(ModifiableSolrParams search, String uniqueKey) {
    if (!fields.isEmpty()) {
      boolean scored =
          HandlerProbe.values(search, CommonParams.FL).stream()
              .anyMatch(fl -> fl.contains("score"));
      search
          .set(CommonParams.FL, fields.toArray(String[]::new))
          .add(CommonParams.FL, uniqueKey + (scored ? ",score" : ""));
    }
  }

  /** Adds the filters of the boundary that a request's context holds. */
  static final class FilterComponent extends SearchComponent {
    @Override
    public void prepare(ResponseBuilder search) {
      if (search.req.getContext().get(CallerBoundary.class) instanceof CallerBoundary boundary
          && !boundary.filters.isEmpty()) {
        List<Query> all = new ArrayList<>(boundary.filters);
        all.addAll(Objects.requireNonNullElse(search.getFilters(), List.of()));
        search.setFilters(all);
      }
    }

    @Override
    public void process(ResponseBuilder search) {}

    @Override
    public String getName() {
      return "boundary";
    }

    @Override
    public String getDescription() {
      return "Confines a search to what its caller may see";
    }
  }
}
