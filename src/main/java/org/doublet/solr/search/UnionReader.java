package org.doublet.solr.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.doublet.merge.Merger;

/**
 * Reads a member's part of a merge from doc values, where they are sure to give what its stored
 * record would. A front end's page unites a field or two, and a stored record is slow to unpack.
 */
final class UnionReader {
  private final List<LeafReaderContext> leaves;
  private final Merger merger;
  private final List<SchemaField> fields;
  private final boolean possible;

  UnionReader(
      SearchServices services, SolrQueryRequest request, DedupParams params, ShownFields shown) {
    leaves = request.getSearcher().getIndexReader().leaves();
    merger = new Merger(services.profile(), services.mergeAdvice().get(), services.merging());
    fields =
        params.mergeFields().stream()
            .filter(shown::shows)
            .map(request.getSchema()::getFieldOrNull)
            .filter(Objects::nonNull)
            .toList();
    possible =
        params.unions()
            && params.mergeFields().stream()
                .noneMatch(name -> name.contains("*") || name.contains("?"))
            && params.mergeFields().stream()
                .allMatch(name -> services.merging().parallelTo(name).size() == 1)
            && fields.stream()
                .allMatch(
                    field ->
                        field.getType().getClass().equals(StrField.class)
                            && field.multiValued()
                            && field.hasDocValues());
  }

  /**
   * Empty if the stored record must be read. Doc values drop repeats, as only a union does, and
   * they are sorted, which only a single value cannot show.
   */
  Optional<Merger.Version> read(String id, int doc) {
    if (!possible || !fields.stream().allMatch(field -> merger.unites(field.getName(), id))) {
      return Optional.empty();
    }
    LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
    Map<String, List<Object>> values = new LinkedHashMap<>();
    try {
      for (SchemaField field : fields) {
        SortedSetDocValues column = leaf.reader().getSortedSetDocValues(field.getName());
        if (column == null) {
          return Optional.empty();
        }
        if (column.advanceExact(doc - leaf.docBase)) {
          if (column.docValueCount() > 1) {
            return Optional.empty();
          }
          values.put(field.getName(), List.of(column.lookupOrd(column.nextOrd()).utf8ToString()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A union asks for no source.
    return Optional.of(new Merger.Version(id, "", values));
  }
}
