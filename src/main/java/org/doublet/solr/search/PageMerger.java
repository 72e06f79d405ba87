package org.doublet.solr.search;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.ReturnFields;
import org.doublet.merge.Merger;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.collapse.HeapSize;
import org.doublet.solr.update.IndexFields;
import org.jspecify.annotations.Nullable;

/**
 * Merges the results of one page from their members, and describes their groups. What a large page
 * has no room for is worked out again as Solr writes each result and each group.
 */
final class PageMerger {
  private static final String RETRACTED = "retracted";
  private static final long BYTES_KEPT = 8L << 20;

  /**
   * One group, ready to write.
   *
   * @param borrowed the merged values that are not simply the head's own
   */
  private record Merged(
      Map<String, Object> description, List<String> ids, Map<String, List<Object>> borrowed) {}

  private final SolrQueryRequest request;
  private final DedupParams params;
  private final ShownFields shown;
  private final String idField;
  private final Merger merger;
  private final List<PluginPart> rewriters;
  private final Map<String, Supplier<Merged>> byHead = new LinkedHashMap<>();
  private long kept;

  PageMerger(
      SearchServices services, SolrQueryRequest request, DedupParams params, ShownFields shown) {
    this.request = request;
    this.params = params;
    this.shown = shown;
    idField = request.getSchema().getUniqueKeyField().getName();
    merger = new Merger(services.profile(), services.mergeAdvice().get(), services.merging());
    rewriters =
        services.parts().stream()
            .filter(part -> part.rewritesResults(request.getParams()))
            .toList();
  }

  /** Adds a result that {@linkplain GroupMembers#hasDuplicates has duplicates}. */
  void add(String head, Supplier<GroupMembers> members) {
    if (kept < BYTES_KEPT) {
      Merged merged = merge(head, members.get());
      kept += HeapSize.of(List.of(merged.description, merged.ids, merged.borrowed));
      byHead.put(head, () -> merged);
    } else {
      byHead.put(head, () -> merge(head, members.get()));
    }
  }

  /** Adds a retracted result that has no duplicates to list. */
  void addRetracted(String id) {
    Map<String, Object> mark = new LinkedHashMap<>();
    mark.put("size", 1L);
    mark.put(RETRACTED, true);
    mark.put("versions", List.of());
    byHead.put(id, () -> new Merged(mark, List.of(), Map.of()));
  }

  private Merged merge(String head, GroupMembers members) {
    Map<String, List<Object>> borrowed = Map.of();
    Map<String, Object> group = describe(members);
    if (!members.editions().isEmpty()) {
      group.put("numEditions", members.editions().size());
      group.put(
          "editions",
          members.editionsInOrder().limit(params.editions()).map(this::describeEdition).toList());
    }
    if (params.merge()) {
      List<Merger.Version> versions =
          members.copies().read().stream()
              .limit(MemberReader.MOST_MERGED)
              .map(GroupMembers.Member::version)
              .toList();
      borrowed = borrow(head, versions, group);
      if (versions.size() < members.copies().size()) {
        group.put("mergedFrom", versions.size());
      }
    }
    return new Merged(
        group, members.read().stream().map(member -> member.version().id()).toList(), borrowed);
  }

  private Map<String, Object> describe(GroupMembers members) {
    Map<String, Object> group = new LinkedHashMap<>();
    group.put("group", members.name().text());
    group.put("size", members.size());
    if (members.retracted()) {
      group.put(RETRACTED, true);
    }
    group.put(
        "versions", members.read().stream().limit(params.versions()).map(this::describe).toList());
    return group;
  }

  private Map<String, Object> describeEdition(GroupMembers copies) {
    Map<String, Object> edition = new LinkedHashMap<>();
    copies.read().stream()
        .findFirst()
        .ifPresent(
            first -> {
              edition.put("id", first.version().id());
              edition.put("relation", first.relation());
            });
    edition.putAll(describe(copies));
    return edition;
  }

  private Map<String, Object> describe(GroupMembers.Member member) {
    Map<String, Object> version = new LinkedHashMap<>();
    version.put("id", member.version().id());
    member
        .version()
        .values()
        .forEach(
            (field, values) -> {
              if (!isInternal(field)) {
                shown
                    .outputs(field)
                    .forEach(output -> version.putIfAbsent(output, shown.shape(field, values)));
              }
            });
    if (member.retracted()) {
      version.putIfAbsent(RETRACTED, true);
    }
    if (!member.explanation().isEmpty()) {
      version.put("explain", member.explanation());
    }
    return version;
  }

  private Map<String, List<Object>> borrow(
      String head, List<Merger.Version> versions, Map<String, Object> group) {
    Set<String> fields = new LinkedHashSet<>();
    versions.forEach(version -> fields.addAll(version.values().keySet()));
    fields.removeIf(field -> field.equals(idField) || isInternal(field) || !params.merges(field));
    Map<String, List<Object>> values = new LinkedHashMap<>();
    Map<String, Object> provenance = new LinkedHashMap<>();
    Map<String, Object> unions = new LinkedHashMap<>();
    for (Map.Entry<String, Merger.Choice> merged :
        merger
            .merge(fields, versions, field -> params.unions() && shown.isMultiValued(field))
            .entrySet()) {
      String field = merged.getKey();
      Merger.Choice choice = merged.getValue();
      if (choice.from().equals(List.of(head))) {
        continue;
      }
      values.put(field, choice.values());
      for (String output : shown.outputs(field)) {
        provenance.put(output, choice.from().get(choice.from().get(0).equals(head) ? 1 : 0));
        if (choice.from().size() > 1) {
          unions.put(output, choice.from());
        }
      }
    }
    group.put("provenance", provenance);
    if (!unions.isEmpty()) {
      group.put("unions", unions);
    }
    return values;
  }

  /** Solr's own fields, such as {@code _version_}, and the bibkey describe one stored record. */
  private static boolean isInternal(String field) {
    return field.equals(IndexFields.BIBKEY) || (field.startsWith("_") && field.endsWith("_"));
  }

  /** The {@code groups} of the response. */
  Map<String, Object> groups() {
    return new AbstractMap<>() {
      @Override
      public Set<Entry<String, Object>> entrySet() {
        return new AbstractSet<>() {
          @Override
          public int size() {
            return byHead.size();
          }

          @Override
          public Iterator<Entry<String, Object>> iterator() {
            return byHead.entrySet().stream()
                .map(
                    head ->
                        Map.<String, Object>entry(head.getKey(), head.getValue().get().description))
                .iterator();
          }
        };
      }
    };
  }

  /** Writes the merged values into a result, given its id if it heads a group. */
  void fill(SolrDocument result, @Nullable String head) {
    Merged merged = Optional.ofNullable(byHead.get(head)).map(Supplier::get).orElse(null);
    if (merged != null) {
      merged.borrowed.forEach((field, values) -> set(result, field, values));
    }
    if (!rewriters.isEmpty()) {
      rewrite(result);
    }
    listMembers(result, merged == null || merged.ids.isEmpty() ? null : merged.ids);
  }

  private void rewrite(SolrDocument result) {
    Map<String, List<Object>> before = new LinkedHashMap<>();
    for (Map.Entry<String, Object> output : result) {
      shown
          .fieldBehind(output.getKey())
          .ifPresent(field -> before.put(field, shown.valuesOf(field, output.getValue())));
    }
    Map<String, List<Object>> after = new LinkedHashMap<>(before);
    rewriters.forEach(part -> part.rewriteResult(request.getParams(), after));
    after.forEach(
        (field, values) -> {
          if (!values.equals(before.get(field))) {
            set(result, field, values);
          }
        });
  }

  private void listMembers(SolrDocument result, @Nullable List<String> ids) {
    // A stored field of that name may have been read, though fl hides it.
    params.addedFields().stream()
        .filter(field -> shown.fieldBehind(field).isEmpty())
        .forEach(result::removeFields);
    if (ids != null && !params.idsField().isEmpty()) {
      result.setField(params.idsField(), ids);
    }
    if (ids != null && !params.flagField().isEmpty()) {
      result.setField(params.flagField(), true);
    }
  }

  /** What Solr's writers must let through of a filled result. */
  ReturnFields returnFields(ReturnFields stock) {
    List<String> added = params.addedFields();
    return added.isEmpty() ? stock : new WidenedReturnFields(request, added);
  }

  private void set(SolrDocument result, String field, List<Object> values) {
    for (String output : shown.outputs(field)) {
      if (values.isEmpty()) {
        result.removeFields(output);
      } else {
        result.setField(output, shown.shape(field, values));
      }
    }
  }
}
