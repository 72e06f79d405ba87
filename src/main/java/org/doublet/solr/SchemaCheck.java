package org.doublet.solr;

import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.core.SolrConfig;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.LocalSolrQueryRequest;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SortSpecParsing;
import org.apache.solr.update.processor.AddSchemaFieldsUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessorChain;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.solr.update.IndexFields;

/** Checks at core load that the schema has what the plugin and the profile need. */
final class SchemaCheck {
  private SchemaCheck() {}

  static void checkProfile(SolrCore core, Profile profile) {
    IndexSchema schema = core.getLatestSchema();
    if (schema.getUniqueKeyField() == null) {
      throw new IllegalArgumentException("Doublet needs a <uniqueKey> in the schema");
    }
    if (isSchemaless(core)) {
      return;
    }
    for (FieldSpec field : profile.fields()) {
      if (field.declared() && schema.getFieldOrNull(field.name()) == null) {
        throw new IllegalArgumentException(
            "profile.fields." + field.name() + " names no field of the schema");
      }
    }
    // A managed schema can gain such a field at any time.
    if (!schema.isMutable()
        && profile.fields().stream()
            .filter(field -> field.compared() || field.role() == Role.MARC)
            .allMatch(field -> schema.getFieldOrNull(field.name()) == null)) {
      throw new IllegalArgumentException(
          "profile.fields must map the schema's fields, since none has a default name such as title");
    }
  }

  /** Whether fields appear as records bring them, or did until guessing was turned off. */
  private static boolean isSchemaless(SolrCore core) {
    SolrConfig config = core.getSolrConfig();
    return core.getLatestSchema().isMutable()
        && Stream.concat(
                config.getPluginInfos(UpdateRequestProcessorFactory.class.getName()).stream(),
                config.getPluginInfos(UpdateRequestProcessorChain.class.getName()).stream()
                    .flatMap(chain -> chain.children.stream()))
            .anyMatch(
                processor ->
                    String.valueOf(processor.className)
                        .endsWith(AddSchemaFieldsUpdateProcessorFactory.class.getSimpleName()));
  }

  static void checkHeadSort(SolrCore core, String sort) {
    if (isSchemaless(core)) {
      return;
    }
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
