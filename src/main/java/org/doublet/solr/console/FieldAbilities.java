package org.doublet.solr.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.NumberType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;

/** What searches can do with the mapped fields, for a client that may not read the schema. */
final class FieldAbilities {
  private FieldAbilities() {}

  static Map<String, List<String>> of(Profile profile, IndexSchema schema) {
    Map<String, List<String>> abilities = new LinkedHashMap<>();
    for (FieldSpec mapped : profile.fields()) {
      SchemaField field = schema.getFieldOrNull(mapped.name());
      if (field != null) {
        abilities.put(mapped.name(), of(field));
      }
    }
    return abilities;
  }

  private static List<String> of(SchemaField field) {
    FieldType type = field.getType();
    NumberType number = type.getNumberType();
    boolean wholeValues =
        field.hasDocValues() || (field.indexed() && field.isUninvertible() && !type.isTokenized());
    List<String> abilities = new ArrayList<>();
    if (number != null && (field.indexed() || field.hasDocValues())) {
      abilities.add(number == NumberType.DATE ? "date" : "number");
    } else if (field.indexed() && (type instanceof TextField || type instanceof StrField)) {
      abilities.add("text");
    }
    if (field.multiValued()) {
      abilities.add("several");
    }
    if (wholeValues && field.indexed() && number == null) {
      abilities.add("facet");
    }
    if (field.hasDocValues() || (wholeValues && !field.multiValued())) {
      abilities.add("sort");
    }
    return abilities;
  }
}
