package org.doublet.solr.learn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A collection's groups by record id, for comparing with other groups of the same records. */
final class GroupComparison {
  private final List<List<String>> groups;
  private final Map<String, String> firstOfGroup = new HashMap<>();

  /** How many groups there are, and how many records they keep out of sight. */
  record Counts(int groups, int hidden) {}

  GroupComparison(List<List<String>> groups) {
    this.groups = groups;
    groups.forEach(group -> group.forEach(id -> firstOfGroup.put(id, group.get(0))));
  }

  Counts counts() {
    return new Counts(groups.size(), firstOfGroup.size() - groups.size());
  }

  /** Each group whose members the other partition does not keep together, as its parts there. */
  List<List<List<String>>> cutBy(GroupComparison other) {
    List<List<List<String>>> cut = new ArrayList<>();
    for (List<String> group : groups) {
      Map<String, List<String>> parts = new LinkedHashMap<>();
      for (String id : group) {
        String part = other.firstOfGroup.getOrDefault(id, id);
        parts.computeIfAbsent(part, unused -> new ArrayList<>()).add(id);
      }
      if (parts.size() > 1) {
        cut.add(List.copyOf(parts.values()));
      }
    }
    cut.sort(Comparator.comparing(parts -> parts.get(0).get(0)));
    return cut;
  }
}
