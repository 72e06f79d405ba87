package org.doublet.solr.update;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.schema.CopyField;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SolrIndexSearcher;
import org.jspecify.annotations.Nullable;

/** Checks that records can be rebuilt from the index, as an atomic update does, without loss. */
public final class RewriteLossCheck {
  private RewriteLossCheck() {}

  /**
   * What rebuilding could lose, in words; empty if nothing.
   *
   * @param copiedOnly whether the admin vouches that copyField targets hold nothing but copies
   */
  public static Optional<String> loss(SolrIndexSearcher searcher, boolean copiedOnly)
      throws IOException {
    IndexSchema schema = searcher.getSchema();
    List<String> lost = new ArrayList<>();
    Set<String> copies = patternCopies(searcher);
    for (FieldInfo info : searcher.getFieldInfos()) {
      SchemaField field = schema.getFieldOrNull(info.name);
      if (field != null
          && !(copies.contains(info.name) ? copiedOnly : survives(field, schema, copiedOnly))) {
        lost.add(info.name);
      }
    }
    if (!lost.isEmpty()) {
      return Optional.of("the fields " + lost + ", which are not stored or are copyField targets");
    }
    return holdsNestedRecords(searcher) ? Optional.of("nested documents") : Optional.empty();
  }

  /**
   * The fields of an index that a copyField fills through a pattern in its {@code dest}. Solr does
   * not know them for copies, so a rewrite must clear them or it would double their values.
   */
  public static Set<String> patternCopies(SolrIndexSearcher searcher) {
    IndexSchema schema = searcher.getSchema();
    FieldInfos present = searcher.getFieldInfos();
    Set<String> copies = new TreeSet<>();
    for (FieldInfo source : present) {
      if (schema.getFieldOrNull(source.name) != null) {
        schema.getCopyFieldsList(source.name).stream()
            .map(CopyField::getDestination)
            .filter(
                target ->
                    !schema.isCopyFieldTarget(target)
                        && present.fieldInfo(target.getName()) != null)
            .forEach(target -> copies.add(target.getName()));
      }
    }
    return copies;
  }

  private static boolean survives(SchemaField field, IndexSchema schema, boolean copiedOnly) {
    if (schema.isCopyFieldTarget(field)) {
      // Solr drops such a field and copies again, which loses any value that was sent directly.
      return copiedOnly;
    }
    return field.stored()
        || (field.hasDocValues() && field.useDocValuesAsStored())
        || field.getName().startsWith(IndexFields.PREFIX)
        || field.getName().equals(IndexSchema.ROOT_FIELD_NAME)
        || field.getName().equals(CommonParams.VERSION_FIELD);
  }

  /** A root and its nested documents share a term. */
  private static boolean holdsNestedRecords(SolrIndexSearcher searcher) throws IOException {
    for (LeafReaderContext leaf : searcher.getRawReader().leaves()) {
      Terms terms = leaf.reader().terms(IndexSchema.ROOT_FIELD_NAME);
      if (terms == null || terms.size() == terms.getDocCount()) {
        continue;
      }
      TermsEnum roots = terms.iterator();
      while (roots.next() != null) {
        if (roots.docFreq() > 1
            && countLive(roots.postings(null, PostingsEnum.NONE), leaf.reader().getLiveDocs())
                > 1) {
          return true;
        }
      }
    }
    return false;
  }

  private static int countLive(PostingsEnum docs, @Nullable Bits live) throws IOException {
    int count = 0;
    for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
      count += live == null || live.get(doc) ? 1 : 0;
    }
    return count;
  }
}
