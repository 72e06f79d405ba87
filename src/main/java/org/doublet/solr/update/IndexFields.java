package org.doublet.solr.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.doublet.group.IndexedRecord;
import org.doublet.solr.grouping.IndexCorpus;

/** The plugin's fields in the index. */
public final class IndexFields {
  /** What the name of every field of the plugin starts with. */
  public static final String PREFIX = "dedup_";

  public static final String BIBKEY = "dedup_bibkey";

  /** Holds the blocking keys as terms and the whole {@link IndexedRecord} as a doc value. */
  public static final String FEATURES = "dedup_features";

  private static final org.apache.lucene.document.FieldType KEYS = keysType();

  private IndexFields() {}

  private static org.apache.lucene.document.FieldType keysType() {
    var type = new org.apache.lucene.document.FieldType();
    type.setIndexOptions(IndexOptions.DOCS);
    type.setOmitNorms(true);
    type.setTokenized(false);
    type.freeze();
    return type;
  }

  /** The Lucene fields that make a record part of an {@link IndexCorpus}. */
  public static List<IndexableField> of(IndexedRecord record) {
    long[] keys = record.keys();
    List<IndexableField> fields = new ArrayList<>(keys.length + 1);
    fields.add(new BinaryDocValuesField(FEATURES, new BytesRef(record.bytes())));
    for (long key : keys) {
      fields.add(new Field(FEATURES, term(key), KEYS));
    }
    if (keys.length == 0) {
      // Lucene wants a field indexed in all records or none. No key is the empty term.
      fields.add(new Field(FEATURES, new BytesRef(), KEYS));
    }
    return fields;
  }

  public static BytesRef term(long key) {
    byte[] bytes = new byte[IndexedRecord.KEY_BYTES];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (key >>> (8 * (bytes.length - 1 - i)));
    }
    return new BytesRef(bytes);
  }

  /** A key's term as text, in hexadecimal. */
  public static String readable(BytesRef term) {
    return HexFormat.of().formatHex(term.bytes, term.offset, term.offset + term.length);
  }

  /**
   * Whether keying writes a field. Any other with our prefix that can be read back is the user's.
   */
  static boolean isDerived(IndexSchema schema, String name) {
    if (!name.startsWith(PREFIX)) {
      return false;
    }
    SchemaField field = schema.getFieldOrNull(name);
    return name.equals(BIBKEY)
        || name.equals(FEATURES)
        || (field != null
            && !field.stored()
            && !(field.hasDocValues() && field.useDocValuesAsStored()));
  }

  public static long key(BytesRef term) {
    long key = 0;
    for (int i = 0; i < term.length; i++) {
      key = key << 8 | Byte.toUnsignedInt(term.bytes[term.offset + i]);
    }
    return key;
  }

  public static IndexedRecord record(BytesRef value) {
    return new IndexedRecord(
        Arrays.copyOfRange(value.bytes, value.offset, value.offset + value.length));
  }
}
