package org.doublet.solr.facet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.SpatialHeatmapFacets;
import org.jspecify.annotations.Nullable;

/**
 * Turns the tallies in answers to classic facets into numbers that add up: each answer counts only
 * the groups that no earlier one has brought to the same bucket.
 */
final class TallyLedger {
  private final Map<List<?>, GroupTally> byPath = new HashMap<>();

  /** Rewrites one {@code facet_counts} in place. */
  void settle(NamedList<?> counts) {
    for (Map.Entry<String, ?> section : counts) {
      if (section.getValue() instanceof NamedList<?> facets) {
        switch (section.getKey()) {
          case FacetComponent.FACET_FIELD_KEY ->
              facets.forEach((key, terms) -> settleTerms(pathOf(key), (NamedList<?>) terms));
          case SpatialHeatmapFacets.RESPONSE_KEY -> {}
          default -> settle(List.of(section.getKey()), facets);
        }
      }
    }
  }

  /** The groups under one term of a field facet, if it came as a tally. */
  Optional<GroupTally> tally(String facet, String term) {
    return Optional.ofNullable(byPath.get(below(pathOf(facet), term)));
  }

  private static List<?> pathOf(String fieldFacet) {
    return List.of(FacetComponent.FACET_FIELD_KEY, fieldFacet);
  }

  private static List<?> below(List<?> path, @Nullable Object step) {
    return Arrays.asList(path, step);
  }

  /**
   * Solr takes a shard's last count for the most that a term can have there without being listed.
   * So the last term ends with its whole count again, after an entry that cancels it.
   */
  private void settleTerms(List<?> path, NamedList<?> terms) {
    NamedList<Object> list = writable(terms);
    int last = list.size() - 1;
    last -= last >= 0 && list.getName(last) == null ? 1 : 0;
    Object whole = last < 0 ? 0 : list.getVal(last);
    settle(path, list);
    if (whole instanceof byte[] tally) {
      int count = (int) new GroupTally().add(tally).count();
      if (!list.getVal(last).equals(count)) {
        list.add(list.getName(last), -count);
        list.add(list.getName(last), count);
      }
    }
  }

  private void settle(List<?> path, NamedList<?> node) {
    NamedList<Object> list = writable(node);
    for (int i = 0; i < list.size(); i++) {
      if (list.getVal(i) instanceof byte[] tally) {
        list.setVal(i, newGroups(below(path, list.getName(i)), tally));
      } else if (list.getVal(i) instanceof NamedList<?> inner) {
        settle(below(path, list.getName(i)), inner);
      } else if (list.getVal(i) instanceof List<?> rows) {
        settleRows(below(path, list.getName(i)), rows);
      }
    }
  }

  /** A pivot's rows. Their values and stats may be bytes too. */
  private void settleRows(List<?> path, List<?> rows) {
    for (Object each : rows) {
      NamedList<Object> row = writable((NamedList<?>) each);
      List<?> own = below(path, row.get("value"));
      if (row.get(GroupPivots.COUNT) instanceof byte[] tally) {
        row.setVal(row.indexOf(GroupPivots.COUNT, 0), newGroups(own, tally));
      }
      for (String part : List.of("queries", "ranges")) {
        if (row.get(part) instanceof NamedList<?> inner) {
          settle(below(own, part), inner);
        }
      }
      if (row.get("pivot") instanceof List<?> inner) {
        settleRows(below(own, "pivot"), inner);
      }
    }
  }

  private int newGroups(List<?> path, byte[] tally) {
    GroupTally sum = byPath.computeIfAbsent(path, any -> new GroupTally());
    long before = sum.count();
    return (int) (sum.add(tally).count() - before);
  }

  @SuppressWarnings("unchecked") // A response's lists hold anything.
  private static NamedList<Object> writable(NamedList<?> list) {
    return (NamedList<Object>) list;
  }
}
