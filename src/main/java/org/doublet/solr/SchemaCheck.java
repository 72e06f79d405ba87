package org.doublet.solr;

import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.LocalSolrQueryRequest;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SortSpecParsing;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.solr.update.IndexFields;

/** Checks at core load that the schema has what the plugin and the profile need. */
final class SchemaCheck {
  private SchemaCheck() {}

  static void checkProfile(IndexSchema schema, Profile profile) {
    if (schema.getUniqueKeyField() == null) {
      throw new IllegalArgumentException("Doublet needs a <uniqueKey> in the schema");
    }
    for (FieldSpec field : profile.fields()) {
      if (field.declared() && schema.getFieldOrNull(field.name()) == null) {
        throw new IllegalArgumentException(
            "profile.fields." + field.name() + " names no field of the schema");
      }
    }
    if (profile.comparedFields().stream()
        .allMatch(field -> schema.getFieldOrNull(field.name()) == null)) {
      throw new IllegalArgumentException(
          "profile.fields must map the schema's fields, since none has a default name such as title");
    }
  }

  static void checkHeadSort(SolrCore core, String sort) {
    try (SolrQueryRequest request = new LocalSolrQueryRequest(core, new ModifiableSolrParams())) {
      SortSpecParsing.parseSortSpec(sort, request);
    } catch (SolrException e) {
      // Solr reports only the root cause, so this has none.
      IllegalArgumentException named =
          new IllegalArgumentException("profile.head is not a valid sort: " + e.getMessage());
      named.addSuppressed(e);
      throw named;
    }
  }

  static void checkOwnFields(IndexSchema schema) {
    SchemaField features = schema.getFieldOrNull(IndexFields.FEATURES);
    // A reloaded core may have loaded the type's class through another class loader.
    if (features == null
        || features.stored()
        || !features.getType().getClass().getName().equals(DedupField.class.getName())) {
      throw new IllegalArgumentException(
          "The schema needs the field "
              + IndexFields.FEATURES
              + " with stored=\"false\" and a type of class "
              + DedupField.class.getName());
    }
    if (schema.getFieldOrNull(IndexFields.BIBKEY) == null) {
      throw new IllegalArgumentException("The schema needs the string field " + IndexFields.BIBKEY);
    }
    for (String name : List.of("dedup_any", "dedup_dv_any")) {
      SchemaField terms = schema.getFieldOrNull(name);
      if (terms == null
          || !terms.multiValued()
          || terms.stored()
          || (name.contains("_dv_") && !terms.hasDocValues())) {
        throw new IllegalArgumentException(
            "The schema needs the dynamic string field "
                + (name.contains("_dv_") ? "dedup_dv_*" : "dedup_*")
                + ", multi-valued and not stored");
      }
    }
  }
}
