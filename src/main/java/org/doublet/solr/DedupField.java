package org.doublet.solr;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.CharsRef;
import org.apache.lucene.util.CharsRefBuilder;
import org.apache.solr.common.SolrException;
import org.apache.solr.schema.BinaryField;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.doublet.group.IndexedRecord;
import org.doublet.solr.compat.SolrRelease;
import org.doublet.solr.update.IndexFields;

/**
 * The type of the {@code dedup_features} field, which only {@link DedupProcessorFactory} fills. It
 * holds a record's blocking keys and prepared values, and never shows in a response.
 */
public final class DedupField extends BinaryField {
  /** Real-time get shows the doc value of an uncommitted record, unless the field says not to. */
  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    SolrRelease.requireSupported();
    super.init(schema, args);
    properties &= ~USE_DOCVALUES_AS_STORED;
  }

  /** For a field that sets useDocValuesAsStored itself. */
  @Override
  public ByteBuffer toObject(IndexableField value) {
    return ByteBuffer.allocate(0);
  }

  /** The terms are hashes, which /terms and facets would read as UTF-8. */
  @Override
  public CharsRef indexedToReadable(BytesRef term, CharsRefBuilder text) {
    text.clear();
    return text.append(IndexFields.readable(term)).get();
  }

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
