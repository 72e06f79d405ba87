package org.doublet.solr.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.SolrReturnFields;
import org.jspecify.annotations.Nullable;

/** A request's {@code fl} and some more fields. Solr's CSV writer takes its columns from these. */
class WidenedReturnFields extends SolrReturnFields {
  private final List<String> added;

  WidenedReturnFields(SolrQueryRequest request, List<String> added) {
    super(request);
    this.added = added;
  }

  @Override
  public boolean wantsField(String name) {
    return added.contains(name) || super.wantsField(name);
  }

  @Override
  public @Nullable Set<String> getRequestedFieldNames() {
    Set<String> named = super.getRequestedFieldNames();
    return named == null ? null : widened(named);
  }

  @Override
  public Set<String> getExplicitlyRequestedFieldNames() {
    Set<String> named = super.getExplicitlyRequestedFieldNames();
    return widened(named == null ? Set.of() : named);
  }

  private Set<String> widened(Set<String> named) {
    Set<String> all = new LinkedHashSet<>(named);
    all.addAll(added);
    return all;
  }
}
