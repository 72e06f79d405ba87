package org.doublet.cli.reading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gives a JSON record columns, named by their paths, as in {@code biblio.volume}. */
final class JsonFlattener {
  private static final Set<String> NAME_PARTS =
      Set.of(
          "family",
          "given",
          "suffix",
          "non-dropping-particle",
          "dropping-particle",
          "literal",
          "name",
          "familyName",
          "givenName",
          "nameType");

  /** In DataCite, what a title, description or contributor is. It becomes part of the path. */
  private static final List<String> KINDS =
      List.of("titleType", "descriptionType", "contributorType", "identifierType", "dateType");

  private JsonFlattener() {}

  static RawRecord flatten(long line, JsonNode object, OriginalForm form, List<RecordPart> parts) {
    RawRecord record = new RawRecord(line, "json", form, parts);
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      String name = field.getKey();
      JsonNode value = field.getValue();
      record.column(name);
      if (name.equals("abstract_inverted_index")) {
        record.add("abstract", object.hasNonNull("abstract") ? "" : inOrder(value));
      } else if (name.equals("marc") && value.isObject()) {
        record.add(name, value.toString());
      } else {
        add(record, name, value);
      }
    }
    return record;
  }

  private static void add(RawRecord record, String path, JsonNode value) {
    if (value.isArray()) {
      value.forEach(element -> add(record, path, element));
    } else if (value.isObject()) {
      addObject(record, path, value);
    } else if (!value.isNull()) {
      record.add(path, text(value));
    }
  }

  private static void addObject(RawRecord record, String parent, JsonNode object) {
    String path = parent;
    for (String kind : KINDS) {
      path = join(".", path, part(object, kind));
    }
    if (object.has("date-parts") || object.has("raw")) {
      String date = String.join("-", leaves(object.path("date-parts").path(0)));
      record.add(path, date.isEmpty() ? part(object, "raw") + part(object, "literal") : date);
      return;
    }
    String name = name(object);
    if (!name.isEmpty()) {
      record.add(path, name);
    } else if (!path.contains(".") && DocumentFields.NAMED.contains(FieldNames.common(path))) {
      String label = part(object, "display_name");
      record.add(path, label.isEmpty() ? String.join(" ", leaves(object)) : label);
      return;
    }
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if ((name.isEmpty() || !NAME_PARTS.contains(field.getKey()))
          && !KINDS.contains(field.getKey())) {
        add(record, path + "." + field.getKey(), field.getValue());
      }
    }
  }

  /** A person or a venue given as an object, as CSL and most web services do. */
  private static String name(JsonNode object) {
    String family = join(" ", part(object, "non-dropping-particle"), part(object, "family"));
    String given = join(" ", part(object, "given"), part(object, "dropping-particle"));
    String person = join(", ", family, given, part(object, "suffix"));
    String whole = join(" ", part(object, "literal"), part(object, "name"));
    if (person.isEmpty() && (whole.isEmpty() || object.hasNonNull("familyName"))) {
      return join(", ", part(object, "familyName"), part(object, "givenName"));
    }
    return person.isEmpty() ? whole : person;
  }

  /** OpenAlex gives an abstract as the positions of each word. */
  private static String inOrder(JsonNode index) {
    SortedMap<Integer, String> words = new TreeMap<>();
    index
        .properties()
        .forEach(word -> word.getValue().forEach(at -> words.put(at.asInt(), word.getKey())));
    return String.join(" ", words.values());
  }

  private static List<String> leaves(JsonNode value) {
    List<String> texts = new ArrayList<>();
    if (value.isValueNode() && !value.isNull()) {
      texts.add(text(value));
    }
    value.forEach(part -> texts.addAll(leaves(part)));
    return texts;
  }

  private static String text(JsonNode value) {
    // Python writes NaN for a missing value.
    if (value.isDouble() && !Double.isFinite(value.doubleValue())) {
      return "";
    }
    // A number such as 1e999999999 is left short.
    return value.isNumber() && Math.abs(value.decimalValue().scale()) < 100
        ? value.decimalValue().stripTrailingZeros().toPlainString()
        : value.asText();
  }

  private static String part(JsonNode object, String name) {
    return object.path(name).asText("").strip();
  }

  private static String join(String gap, String... parts) {
    return ValueTidier.joined(gap, parts);
  }
}
