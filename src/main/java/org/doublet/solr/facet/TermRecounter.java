package org.doublet.solr.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.schema.NumberType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.WrappedQuery;

/**
 * Has Solr list a field's terms, and corrects each count by a search for the term. This serves the
 * methods and field types that {@link TermCounter} does not read.
 */
final class TermRecounter {
  private static final int GROWTH = 4;

  /** Solr's own facet on the field, over all matching records. */
  interface Listing {
    NamedList<Integer> under(SolrParams overrides) throws IOException;
  }

  private final SolrIndexSearcher searcher;
  private final SchemaField field;
  private final DocSet docs;
  private final TermOptions options;
  private final BucketMaker maker;
  private final Map<String, Bucket> known = new HashMap<>();

  TermRecounter(SolrIndexSearcher searcher, DocSet docs, TermOptions options, BucketMaker maker) {
    this.searcher = searcher;
    this.docs = docs;
    this.options = options;
    this.maker = maker;
    field = searcher.getSchema().getField(options.field());
  }

  /** Counts only fall, so Solr's list grows until nothing beyond its end can make the cut. */
  List<Bucket> count(Listing solr) throws IOException {
    Comparator<Bucket> order =
        Comparator.<Bucket>comparingInt(bucket -> -bucket.groups()).thenComparing(this::indexed);
    for (long asked = options.wanted(); ; asked *= GROWTH) {
      List<Bucket> kept = new ArrayList<>();
      Bucket missing = null;
      Bucket last = null;
      int listed = 0;
      for (Map.Entry<String, Integer> term : solr.under(overrides(asked))) {
        if (term.getKey() == null) {
          missing = missing(term.getValue());
        } else {
          listed++;
          last = new Bucket(term.getKey(), term.getValue(), term.getValue());
          kept.add(recount(term.getKey(), last));
        }
      }
      kept.removeIf(bucket -> bucket.groups() < options.mincount());
      if (options.byCount()) {
        kept.sort(order);
      }
      if (last == null
          || listed < asked
          || (kept.size() >= options.wanted()
              && (!options.byCount()
                  || order.compare(kept.get(options.wanted() - 1), last) <= 0))) {
        return Stream.concat(
                kept.stream().limit(options.wanted()).skip(options.offset()),
                Stream.ofNullable(missing))
            .toList();
      }
    }
  }

  private SolrParams overrides(long limit) {
    String own = "f." + field.getName() + ".";
    ModifiableSolrParams params =
        new ModifiableSolrParams()
            .set(own + FacetParams.FACET_OFFSET, 0)
            .set(own + FacetParams.FACET_LIMIT, limit >= Integer.MAX_VALUE ? -1 : (int) limit)
            .set(own + FacetParams.FACET_MINCOUNT, options.mincount())
            .set(
                own + FacetParams.FACET_SORT,
                options.byCount() ? FacetParams.FACET_SORT_COUNT : FacetParams.FACET_SORT_INDEX);
    // The method uif spells dates in a form that no query accepts.
    return field.getType().getNumberType() == NumberType.DATE
            && options.method().equals(FacetParams.FACET_METHOD_uif)
        ? params.set(own + FacetParams.FACET_METHOD, FacetParams.FACET_METHOD_fc)
        : params;
  }

  private BytesRef indexed(Bucket bucket) {
    BytesRefBuilder term = new BytesRefBuilder();
    field.getType().readableToIndexed(bucket.label(), term);
    return term.get();
  }

  private Bucket recount(String label, Bucket bySolr) throws IOException {
    if (options.exists() || bySolr.groups() == 0) {
      return bySolr;
    }
    Bucket bucket = known.get(label);
    if (bucket == null) {
      WrappedQuery query = new WrappedQuery(query(label, bySolr));
      query.setCache(false);
      bucket = maker.corrected(label, bySolr.groups(), searcher.getDocSet(query, docs));
      known.put(label, bucket);
    }
    return bucket;
  }

  private Query query(String label, Bucket bucket) {
    if (field.getType().getNumberType() != null) {
      return field.getType().getFieldTermQuery(null, field, label);
    }
    // A sortable text's doc values are whole, where its terms are words.
    return field.hasDocValues() && !options.enumerates(field)
        ? SortedSetDocValuesField.newSlowExactQuery(field.getName(), indexed(bucket))
        : new TermQuery(new Term(field.getName(), indexed(bucket)));
  }

  private Bucket missing(int records) throws IOException {
    DocSet lacking = records == 0 ? DocSet.empty() : docs;
    if (records > 0 && records < docs.size()) {
      lacking =
          docs.andNot(
              searcher.getDocSet(
                  field.getType().getRangeQuery(null, field, null, null, false, false)));
    }
    return maker.corrected(null, records, lacking);
  }
}
