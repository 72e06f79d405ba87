package org.doublet.solr.search;

import java.util.List;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;

/** Parses {@code {!dedupVersions}ID} into a query for all members of that record's group. */
final class VersionsParser extends QParser {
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
    String id = getString();
    if (id == null || id.isEmpty()) {
      throw new SyntaxError("{!dedupVersions} needs the id of a record");
    }
    SchemaField field = req.getSchema().getUniqueKeyField();
    try (GroupsSnapshot groups = service.current(service.criteria(req.getParams()))) {
      Grouping grouping = groups.grouping();
      Corpus.Reader reader = groups.corpus().reader();
      int slot = grouping.slotOf(id, reader);
      if (slot == Grouping.ALONE) {
        return new ConstantScoreQuery(field.getType().getFieldQuery(this, field, id));
      }
      List<String> ids = grouping.ids(grouping.groupAt(slot), reader);
      return field.getType().getSetQuery(this, field, ids);
    }
  }
}
