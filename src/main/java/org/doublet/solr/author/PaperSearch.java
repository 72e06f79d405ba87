package org.doublet.solr.author;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.schema.IndexSchema;
import org.doublet.author.AuthorName;
import org.doublet.author.Paper;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.RecordReader;

/** Finds the papers that one caller may see. */
record PaperSearch(Profile profile, IndexSchema schema, RecordReader records) {
  private static final String UNCACHED = "{!lucene cache=false q.op=OR}";
  private static final Set<Role> READ =
      EnumSet.of(Role.AUTHORS, Role.EDITORS, Role.TITLE, Role.VENUE, Role.YEAR, Role.AFFILIATION);

  /** The roles that say something about authors, but whose fields the caller may not see. */
  Set<Role> hiddenRoles() {
    return fields()
        .filter(field -> !records.shows(field.name()))
        .map(FieldSpec::role)
        .collect(Collectors.toSet());
  }

  long count(String query) {
    return search(query, 0, "").getNumFound();
  }

  /** The papers that match best. */
  List<Paper> best(String query, int rows, Predicate<AuthorName> wanted) {
    return load(search(query, rows, "score desc,"), wanted);
  }

  /** The papers with the lowest ids. */
  List<Paper> first(String query, int rows, Predicate<AuthorName> wanted) {
    return load(search(query, rows, ""), wanted);
  }

  List<Paper> all(String query, Predicate<AuthorName> wanted) {

    List<String> fields = fields().map(FieldSpec::name).toList();
    List<Paper> papers = new ArrayList<>();
    records.scan(UNCACHED + query, fields, record -> papers.add(Paper.of(profile, record, wanted)));
    return papers;
  }

  private Stream<FieldSpec> fields() {
    return profile.fields().stream().filter(field -> READ.contains(field.role()));
  }

  private List<Paper> load(SolrDocumentList found, Predicate<AuthorName> wanted) {
    List<String> ids = found.stream().map(doc -> doc.getFirstValue(key()).toString()).toList();
    Map<String, SourceRecord> loaded = records.get(ids);
    return ids.stream()
        .map(loaded::get)
        .filter(Objects::nonNull)
        .map(record -> Paper.of(profile, record, wanted))
        .toList();
  }

  private SolrDocumentList search(String query, int rows, String order) {
    ModifiableSolrParams params =
        new ModifiableSolrParams()
            .set(CommonParams.Q, UNCACHED + query)
            .set(CommonParams.ROWS, rows);
    if (rows > 0) {
      params.set(CommonParams.FL, key()).set(CommonParams.SORT, order + key() + " asc");
    }
    return (SolrDocumentList) records.search(params).get("response");
  }

  private String key() {
    return schema.getUniqueKeyField().getName();
  }
}
