package org.doublet.solr;

import java.util.List;
import org.apache.lucene.index.IndexableField;
import org.apache.solr.common.SolrException;
import org.apache.solr.schema.BinaryField;
import org.apache.solr.schema.SchemaField;
import org.doublet.group.IndexedRecord;
import org.doublet.solr.update.IndexFields;

/**
 * The type of the {@code dedup_features} field, which only {@link DedupProcessorFactory} fills. It
 * holds a record's blocking keys and prepared values, and never shows in a response.
 */
public final class DedupField extends BinaryField {
  @Override
  public List<IndexableField> createFields(SchemaField field, Object value) {
    if (!(value instanceof byte[] bytes)) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          field.getName() + " is filled by the update processor: leave it out");
    }
    return IndexFields.of(new IndexedRecord(bytes));
  }

  /** Makes Solr call {@link #createFields}. */
  @Override
  public boolean isPolyField() {
    return true;
  }
}
