package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.FieldValueHitQueue;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SortSpec;
import org.jspecify.annotations.Nullable;

/**
 * The order that picks a group's head: the sort's fields, then the id. A sort on a string id needs
 * no values, since slots already stand in that order.
 */
final class HeadOrder {
  private final List<SortField> fields = new ArrayList<>();
  private final List<@Nullable SchemaField> schemaFields = new ArrayList<>();
  private final boolean highestIdFirst;

  HeadOrder(SortSpec spec, SolrIndexSearcher searcher) throws IOException {
    Sort sort = spec.getSort() == null ? Sort.RELEVANCE : searcher.weightSort(spec.getSort());
    SchemaField id = searcher.getSchema().getUniqueKeyField();
    boolean descending = false;
    for (int i = 0; i < sort.getSort().length; i++) {
      SortField field = sort.getSort()[i];
      if (id.getType() instanceof StrField
          && id.getName().equals(field.getField())
          && field.getType() == SortField.Type.STRING) {
        descending = field.getReverse();
        break;
      }
      fields.add(field);
      schemaFields.add(spec.getSort() == null ? null : spec.getSchemaFields().get(i));
    }
    highestIdFirst = descending;
  }

  List<SortField> fields() {
    return fields;
  }

  boolean needsScores() {
    return fields.stream().anyMatch(SortField::needsScores);
  }

  /** Negative when the first of two tied members leads, given their slots or ranks. */
  int breakTie(int first, int second) {
    return highestIdFirst ? Integer.compare(second, first) : Integer.compare(first, second);
  }

  @Nullable Object marshal(int field, @Nullable Object value) {
    SchemaField schemaField = schemaFields.get(field);
    return schemaField == null ? value : schemaField.getType().marshalSortValue(value);
  }

  @Nullable Object unmarshal(int field, @Nullable Object value) {
    SchemaField schemaField = schemaFields.get(field);
    return schemaField == null ? value : schemaField.getType().unmarshalSortValue(value);
  }

  /**
   * Lucene 9 changed the way to ask a sort field for its comparator; this way works in all of 9.
   */
  @SuppressWarnings("unchecked")
  static FieldComparator<Object> comparator(SortField field, int slots) {
    return (FieldComparator<Object>)
        FieldValueHitQueue.create(new SortField[] {field}, Math.max(1, slots)).getComparators()[0];
  }
}
