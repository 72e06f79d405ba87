package org.doublet.solr.update;

import java.io.IOException;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.admin.IndexSizeEstimator;
import org.apache.solr.handler.admin.SegmentsInfoRequestHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.jspecify.annotations.Nullable;

/**
 * Solr's {@code /admin/segments}, whose {@code rawSize} reads every term as UTF-8 and so fails on
 * the hash keys. Here it is shown text of the same length in their place.
 */
public final class SegmentSizeHandler extends SegmentsInfoRequestHandler {
  private static final String PATH = "/admin/segments";
  private static final int TOP_TERMS = 20;
  private static final int LONGEST_TERM = 100;

  private SegmentSizeHandler() {}

  /** Takes the place of the stock handler, but not of an admin's own. */
  public static void install(SolrCore core) {
    if (core.getRequestHandler(PATH) instanceof SegmentsInfoRequestHandler stock
        && stock.getClass() == SegmentsInfoRequestHandler.class) {
      SegmentSizeHandler handler = new SegmentSizeHandler();
      handler.init(stock.getInitArgs());
      handler.setPluginInfo(stock.getPluginInfo());
      core.registerRequestHandler(PATH, handler);
    }
  }

  /** The stock handler has registered it. */
  @Override
  public Boolean registerV2() {
    return false;
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws Exception {
    SolrParams params = request.getParams();
    boolean summary = params.getBool(RAW_SIZE_SUMMARY_PARAM, false);
    boolean details = params.getBool(RAW_SIZE_DETAILS_PARAM, false);
    ModifiableSolrParams others = new ModifiableSolrParams(params);
    others.getParameterNames().removeIf(name -> name.startsWith(RAW_SIZE_PARAM));
    request.setParams(others);
    try {
      super.handleRequestBody(request, response);
    } finally {
      request.setParams(params);
    }
    if (summary || details || params.getBool(RAW_SIZE_PARAM, false)) {
      response.add(RAW_SIZE_PARAM, rawSize(request, summary, details));
    }
  }

  private static SimpleOrderedMap<Object> rawSize(
      SolrQueryRequest request, boolean summary, boolean details) throws Exception {
    IndexReader[] segments =
        request.getSearcher().getRawReader().leaves().stream()
            .map(leaf -> new TextKeysReader(leaf.reader()))
            .toArray(IndexReader[]::new);
    try (IndexReader index = new MultiReader(segments, false)) {
      IndexSizeEstimator estimator =
          new IndexSizeEstimator(index, TOP_TERMS, LONGEST_TERM, summary, details);
      Float percent = request.getParams().getFloat(RAW_SIZE_SAMPLING_PERCENT_PARAM);
      if (percent != null) {
        estimator.setSamplingPercent(percent);
      }
      IndexSizeEstimator.Estimate estimate = estimator.estimate();
      SimpleOrderedMap<Object> size = new SimpleOrderedMap<>();
      size.add(IndexSizeEstimator.FIELDS_BY_SIZE, estimate.getHumanReadableFieldsBySize());
      size.add(IndexSizeEstimator.TYPES_BY_SIZE, estimate.getHumanReadableTypesBySize());
      if (summary) {
        size.add(IndexSizeEstimator.SUMMARY, estimate.getSummary());
      }
      if (details) {
        size.add(IndexSizeEstimator.DETAILS, estimate.getDetails());
      }
      return size;
    }
  }

  private static final class TextKeysReader extends FilterLeafReader {
    TextKeysReader(LeafReader segment) {
      super(segment);
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
      Terms terms = super.terms(field);
      if (terms == null || !field.equals(IndexFields.FEATURES)) {
        return terms;
      }
      return new FilterTerms(terms) {
        @Override
        public TermsEnum iterator() throws IOException {
          return new FilterTermsEnum(in.iterator()) {
            @Override
            public @Nullable BytesRef next() throws IOException {
              BytesRef key = in.next();
              return key == null
                  ? null
                  : new BytesRef(IndexFields.readable(key).substring(0, key.length));
            }
          };
        }
      };
    }

    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
      return null;
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
      return null;
    }
  }
}
