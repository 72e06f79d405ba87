package org.doublet.solr.facet;

import java.io.IOException;
import java.time.Instant;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.util.NumericUtils;
import org.apache.solr.schema.NumberType;
import org.apache.solr.schema.SchemaField;

/** A point field of numbers or dates. */
record NumberValues(SchemaField field) implements FieldValues {
  @Override
  public int range() {
    return -1;
  }

  @Override
  public void read(LeafReaderContext leaf, int[] docs, int from, int to, TermCounter counter)
      throws IOException {
    SortedNumericDocValues values = DocValues.getSortedNumeric(leaf.reader(), field.getName());
    NumberType type = field.getType().getNumberType();
    // Solr stores the fractions of a multi-valued field in bits that sort, and others as they are.
    boolean raw = !field.multiValued() && (type == NumberType.FLOAT || type == NumberType.DOUBLE);
    for (int i = from; i < to; i++) {
      if (values.advanceExact(docs[i] - leaf.docBase)) {
        long last = 0;
        for (int each = 0; each < values.docValueCount(); each++) {
          long value = values.nextValue();
          if (each == 0 || value != last) {
            counter.add(raw ? sortable(value, type) : value);
          }
          last = value;
        }
      } else {
        counter.addMissing();
      }
      counter.endDoc(i);
    }
  }

  private static long sortable(long bits, NumberType type) {
    return type == NumberType.FLOAT
        ? NumericUtils.sortableFloatBits((int) bits)
        : NumericUtils.sortableDoubleBits(bits);
  }

  @Override
  public boolean accepts(long key) {
    return true;
  }

  @Override
  public String label(long key) {
    return switch (field.getType().getNumberType()) {
      case INTEGER, LONG -> Long.toString(key);
      case FLOAT -> Float.toString(NumericUtils.sortableIntToFloat((int) key));
      case DOUBLE -> Double.toString(NumericUtils.sortableLongToDouble(key));
      case DATE -> Instant.ofEpochMilli(key).toString();
    };
  }
}
