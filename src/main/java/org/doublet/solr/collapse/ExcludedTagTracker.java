package org.doublet.solr.collapse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.DelegatingCollector;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryUtils;

/**
 * The sets of records that one request searches. A facet that excludes tagged filters counts a
 * wider set than the results, and other members may be heads there.
 *
 * <p>Solr does not tell a filter which others it runs with. So each tagged query gets a companion
 * filter with the same tags, which lets everything pass but shows in the chain of collectors.
 */
public final class ExcludedTagTracker {
  private final Query query;
  private final List<Query> filters;
  private final List<Companion> companions = new ArrayList<>();

  /** Reads the request's query and filters before the plugin adds its own. */
  public ExcludedTagTracker(ResponseBuilder search) {
    query = search.getQuery();
    filters =
        search.getFilters() == null
            ? List.of()
            : search.getFilters().stream().filter(Objects::nonNull).toList();
    if (search.req.getContext().get("tags") instanceof Map<?, ?> tags) {
      for (Object tag : tags.keySet()) {
        Companion companion =
            new Companion(
                tag.toString(), QueryUtils.getTaggedQueries(search.req, List.of(tag.toString())));
        companions.add(companion);
        tag(search.req, companion.tag, companion);
      }
    }
  }

  /** Gives a filter a tag, as a local parameter would have. */
  @SuppressWarnings("unchecked") // Solr keeps a mutable collection of parsers for each tag.
  static void tag(SolrQueryRequest request, String tag, Query filter) {
    Map<Object, Collection<Object>> tags =
        (Map<Object, Collection<Object>>)
            request.getContext().computeIfAbsent("tags", any -> new HashMap<>());
    tags.computeIfAbsent(tag, any -> new ArrayList<>())
        .add(
            new QParser("", null, request.getParams(), request) {
              @Override
              public Query parse() {
                return filter;
              }
            });
  }

  List<? extends Query> companions() {
    return companions;
  }

  /** The tags that were excluded from the search that this collector is part of. */
  Set<String> excludedAt(DelegatingCollector collector) {
    Set<String> excluded =
        companions.stream()
            .map(companion -> companion.tag)
            .collect(Collectors.toCollection(HashSet::new));
    for (Collector next = collector;
        next instanceof DelegatingCollector link;
        next = link.getDelegate()) {
      if (next instanceof Presence presence) {
        excluded.remove(presence.tag);
      }
    }
    return excluded;
  }

  /** Those of the tags that the request uses. */
  public Set<String> known(Collection<String> tags) {
    return companions.stream()
        .map(companion -> companion.tag)
        .filter(tags::contains)
        .collect(Collectors.toSet());
  }

  public Query query(Set<String> excluded) {
    return isExcluded(query, excluded) ? new MatchAllDocsQuery() : query;
  }

  public List<Query> filters(Set<String> excluded) {
    return filters.stream().filter(filter -> !isExcluded(filter, excluded)).toList();
  }

  private boolean isExcluded(Query candidate, Set<String> excluded) {
    return companions.stream()
        .anyMatch(
            companion -> excluded.contains(companion.tag) && companion.tagged.contains(candidate));
  }

  private static final class Companion extends TrailingPostFilter {
    private final String tag;
    private final Set<Query> tagged;

    Companion(String tag, Set<Query> tagged) {
      super(Integer.MAX_VALUE);
      this.tag = tag;
      this.tagged = tagged;
    }

    @Override
    public DelegatingCollector getFilterCollector(IndexSearcher searcher) {
      return new Presence(tag);
    }
  }

  private static final class Presence extends DelegatingCollector {
    private final String tag;

    Presence(String tag) {
      this.tag = tag;
    }
  }
}
