package org.doublet.solr.facet;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiDocValues;
import org.apache.lucene.index.OrdinalMap;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.CharsRefBuilder;
import org.apache.lucene.util.LongValues;
import org.apache.lucene.util.UnicodeUtil;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SolrIndexSearcher;
import org.jspecify.annotations.Nullable;

/** A field of strings, by the ordinals that Solr keeps for the whole index. */
final class OrdinalValues implements FieldValues {
  private final FieldType type;
  private final SortedSetDocValues whole;
  private final SortedSetDocValues[] segments;
  private final @Nullable OrdinalMap mapping;
  private final @Nullable Predicate<BytesRef> filter;

  /** The ordinal of key zero: the first term with the prefix. */
  private final int first;

  private final int range;

  private OrdinalValues(
      FieldType type, SortedSetDocValues whole, String prefix, @Nullable Predicate<BytesRef> filter)
      throws IOException {
    this.type = type;
    this.whole = whole;
    this.filter = filter;
    if (whole instanceof MultiDocValues.MultiSortedSetDocValues multi) {
      segments = multi.values;
      mapping = multi.mapping;
    } else if (DocValues.unwrapSingleton(whole)
        instanceof MultiDocValues.MultiSortedDocValues multi) {
      segments =
          Arrays.stream(multi.values).map(DocValues::singleton).toArray(SortedSetDocValues[]::new);
      mapping = multi.mapping;
    } else {
      segments = new SortedSetDocValues[] {whole};
      mapping = null;
    }
    BytesRefBuilder bound = new BytesRefBuilder();
    bound.copyChars(prefix);
    first = prefix.isEmpty() ? 0 : ceiling(whole, bound.get());
    bound.append(UnicodeUtil.BIG_TERM);
    range =
        (prefix.isEmpty() ? Math.toIntExact(whole.getValueCount()) : ceiling(whole, bound.get()))
            - first;
  }

  /** Empty if the index has no such values of the field. */
  static Optional<FieldValues> of(
      SolrIndexSearcher searcher,
      SchemaField field,
      String prefix,
      @Nullable Predicate<BytesRef> filter)
      throws IOException {
    LeafReader index = searcher.getSlowAtomicReader();
    SortedSetDocValues values;
    if (field.multiValued() || field.getType().multiValuedFieldCache()) {
      values = index.getSortedSetDocValues(field.getName());
    } else {
      SortedDocValues single = index.getSortedDocValues(field.getName());
      values = single == null ? null : DocValues.singleton(single);
    }
    return values == null || values.getValueCount() == 0
        ? Optional.empty()
        : Optional.of(new OrdinalValues(field.getType(), values, prefix, filter));
  }

  private static int ceiling(SortedSetDocValues values, BytesRef term) throws IOException {
    int found = (int) values.lookupTerm(term);
    return found < 0 ? ~found : found;
  }

  @Override
  public int range() {
    return range;
  }

  @Override
  public void read(LeafReaderContext leaf, int[] docs, int from, int to, TermCounter counter)
      throws IOException {
    SortedSetDocValues values = segments[leaf.ord];
    SortedDocValues single = DocValues.unwrapSingleton(values);
    LongValues packed = mapping == null ? LongValues.IDENTITY : mapping.getGlobalOrds(leaf.ord);
    // Reading the packed map costs more than unpacking it, once docs outnumber terms.
    int[] unpacked = new int[values.getValueCount() < to - from ? (int) values.getValueCount() : 0];
    Arrays.setAll(unpacked, ordinal -> (int) packed.get(ordinal));
    for (int i = from; i < to; i++) {
      int doc = docs[i] - leaf.docBase;
      if (single != null ? !single.advanceExact(doc) : !values.advanceExact(doc)) {
        counter.addMissing();
      } else if (single != null) {
        add(single.ordValue(), packed, unpacked, counter);
      } else {
        for (int left = values.docValueCount(); left > 0; left--) {
          add((int) values.nextOrd(), packed, unpacked, counter);
        }
      }
      counter.endDoc(i);
    }
  }

  private void add(int ordinal, LongValues packed, int[] unpacked, TermCounter counter) {
    int key = (ordinal < unpacked.length ? unpacked[ordinal] : (int) packed.get(ordinal)) - first;
    if (key >= 0 && key < range) {
      counter.add(key);
    }
  }

  @Override
  public boolean accepts(long key) throws IOException {
    return filter == null || filter.test(whole.lookupOrd(first + key));
  }

  @Override
  public String label(long key) throws IOException {
    CharsRefBuilder text = new CharsRefBuilder();
    type.indexedToReadable(whole.lookupOrd(first + key), text);
    return text.toString();
  }
}
