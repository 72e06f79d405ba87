package org.doublet.solr.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.MoreLikeThisParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.DocIterator;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SolrReturnFields;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.search.WrappedQuery;
import org.apache.solr.update.UpdateHandler;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.input.InputReader;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.jspecify.annotations.Nullable;

/**
 * Parses {@code {!dedupVersions}ID} into a query for all members of that record's group, or with
 * {@code level=work} of its work. With {@code similarTo=QUERY} it matches all records outside the
 * group of that query's first result, and in the MoreLikeThis handler only one of each group.
 */
final class VersionsParser extends QParser {
  private static final String SIMILAR = "similarTo";

  private final GroupService service;

  VersionsParser(
      String id,
      SolrParams local,
      SolrParams params,
      SolrQueryRequest request,
      GroupService service) {
    super(id, local, params, request);
    this.service = service;
  }

  @Override
  public Query parse() throws SyntaxError {
    SolrParams local = Objects.requireNonNullElse(localParams, new ModifiableSolrParams());
    if (local.get(VectorPrefilter.MARK) != null) {
      return VectorPrefilter.filter(req);
    }
    refuseInUpdates();
    if (isCleared()) {
      return subQuery(params.get(DisMaxParams.ALTQ, "*:*"), null).getQuery();
    }
    SearchRequests.forbidHttpCaching();
    // A reference to a parameter that is absent leaves no trace among the local ones.
    String seed =
        local.get(
            SIMILAR,
            Objects.toString(stringIncludingLocalParams).contains(SIMILAR + "=$") ? "" : null);
    String id = seed == null ? getString() : firstResult(seed);
    if (seed != null && filtersSimilarItems()) {
      return SimilarItems.filter(service.forSearch(req, criteria(local)), id);
    }
    if (id == null || id.isEmpty()) {
      // The MoreLikeThis handler may have no seed: it found none, or was sent text.
      if (seed != null) {
        return new MatchAllDocsQuery();
      }
      throw new SyntaxError("{!dedupVersions} needs the id of a record");
    }
    try (GroupsSnapshot groups = service.current(criteria(local))) {
      Query members = members(id, groups, this);
      return seed == null ? members : allBut(members);
    }
  }

  /**
   * Whether a front end kept this parser as its {@code defType} when the user cleared the query.
   */
  boolean isCleared() {
    return localParams == null && (qstr == null || qstr.isBlank());
  }

  /** Whether this is a whole filter of the MoreLikeThis handler, which has no response builder. */
  private boolean filtersSimilarItems() {
    SolrRequestInfo current = SolrRequestInfo.getRequestInfo();
    return current != null
        && current.getResponseBuilder() == null
        && params.get(MoreLikeThisParams.SIMILARITY_FIELDS) != null
        && SearchRequests.values(params, CommonParams.FQ).contains(stringIncludingLocalParams);
  }

  private GroupingCriteria criteria(SolrParams local) throws SyntaxError {
    try {
      GroupingCriteria asked = service.criteria(params);
      return asked.at(InputReader.parameters(local::get).choice("level", asked.level()));
    } catch (IllegalArgumentException e) {
      throw new SyntaxError(e.getMessage(), e);
    }
  }

  /**
   * Solr logs a delete's query and runs it again after a crash and on each replica, under other
   * groups.
   */
  private static void refuseInUpdates() throws SyntaxError {
    String updates = UpdateHandler.class.getPackageName() + ".";
    if (StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().startsWith(updates)))) {
      throw new SyntaxError(
          "{!dedupVersions} cannot be used in a delete. Search with it, and delete the ids that it finds");
    }
  }

  private @Nullable String firstResult(String query) throws SyntaxError {
    if (query.isBlank()) {
      return null;
    }
    Query seeds = subQuery(query, params.get(QueryParsing.DEFTYPE)).getQuery();
    try {
      SolrIndexSearcher searcher = req.getSearcher();
      int offset = params.getInt(MoreLikeThisParams.MATCH_OFFSET, 0);
      DocIterator first = searcher.getDocList(seeds, List.of(), null, offset, 1, 0).iterator();
      return first.hasNext()
          ? req.getSchema()
              .printableUniqueKey(
                  searcher
                      .getDocFetcher()
                      .solrDoc(
                          first.nextDoc(),
                          new SolrReturnFields(req.getSchema().getUniqueKeyField().getName(), req)))
          : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The query for a record and its duplicates. */
  static Query members(String id, GroupsSnapshot groups, QParser parser) {
    SchemaField field = parser.getReq().getSchema().getUniqueKeyField();
    Grouping grouping = groups.grouping();
    Corpus.Reader reader = groups.corpus().reader();
    int slot = grouping.slotOf(id, reader);
    return slot == Grouping.ALONE
        ? new ConstantScoreQuery(field.getType().getFieldQuery(parser, field, id))
        : field.getType().getSetQuery(parser, field, grouping.ids(grouping.groupAt(slot), reader));
  }

  /** A filter that is used once, and so stays out of Solr's cache. */
  static Query allBut(Query records) {
    WrappedQuery others =
        new WrappedQuery(
            new BooleanQuery.Builder()
                .add(new MatchAllDocsQuery(), BooleanClause.Occur.FILTER)
                .add(records, BooleanClause.Occur.MUST_NOT)
                .build());
    others.setCache(false);
    return others;
  }
}
