package org.doublet.cli.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.marc.MarcParser;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;
import org.marc4j.marc.Subfield;

/**
 * A MARC record as parts: the leader, then each field under its tag, with its value as ISO 2709 has
 * it. Unlike marc4j's records, parts keep the fields' order, and those that break the rules.
 */
public final class MarcParts {
  public static final String LEADER = "LDR";
  public static final char DELIMITER = '\037';
  public static final int CODING_AT = 9;

  private static final String USUAL_LEADER = "00000nam a2200000   4500";
  private static final Pattern DATA_TAG = Pattern.compile("(?!00)[0-9A-Z]{3}");
  private static final Pattern TAG = Pattern.compile("\\d{3}");

  /** How MARC-8 writes a character that it lacks. */
  private static final Pattern REFERENCE = Pattern.compile("&#x(\\p{XDigit}{2,6});|&#(\\d{2,7});");

  private MarcParts() {}

  /** A leader of the right length, with a space or the usual digit for each stray character. */
  public static RecordPart leader(String typed) {
    char[] leader = USUAL_LEADER.toCharArray();
    for (int i = 0; i < Math.min(leader.length, typed.length()); i++) {
      char c = typed.charAt(i);
      boolean number = Character.isDigit(leader[i]) && i < leader.length - 2;
      if (number ? c >= '0' && c <= '9' : c >= ' ' && c <= '~') {
        leader[i] = c;
      } else if (!Character.isDigit(leader[i])) {
        leader[i] = ' ';
      }
    }
    return field(LEADER, new String(leader));
  }

  public static RecordPart field(String tag, String value) {
    return new RecordPart(tag, value, "");
  }

  public static boolean isControl(RecordPart field) {
    return field.value().indexOf(DELIMITER) < 0
        && (field.name().startsWith("00") || !TAG.matcher(field.name()).matches());
  }

  /** Both indicators of a data field. */
  public static String indicators(RecordPart field) {
    return StringUtils.rightPad(StringUtils.substringBefore(field.value(), DELIMITER), 2)
        .substring(0, 2);
  }

  /** Each subfield as its code, followed by its text. */
  public static List<String> subfields(RecordPart field) {
    return List.of(
        StringUtils.split(StringUtils.substringAfter(field.value(), DELIMITER), DELIMITER));
  }

  /** The value of the first field with a tag, or "". */
  public static String first(List<RecordPart> record, String tag) {
    return record.stream()
        .filter(field -> field.name().equals(tag))
        .map(RecordPart::value)
        .findFirst()
        .orElse("");
  }

  public static boolean isUnimarc(List<RecordPart> record) {
    return first(record, "245").isEmpty() && !first(record, "200").isEmpty();
  }

  static String withoutReferences(String text) {
    return text.contains("&#") ? ValueTidier.withCharacters(REFERENCE, text) : text;
  }

  /** Gives a publication two columns: its 001, and all of it. Any other record is an aside. */
  static RawRecord record(long line, List<RecordPart> parts, FileSummary summary) {
    RawRecord record = new RawRecord(line, "marc", OriginalForm.MARC, parts);
    String leader = parts.get(0).value();
    String id = first(parts, "001");
    String place = !id.isBlank() ? id : line > 0 ? "line " + line : "one without a 001";
    if (leader.charAt(5) == 'd') {
      summary.warn("Deleted records, which only MARC output keeps", place);
    } else if ("uvxyz".indexOf(leader.charAt(6)) >= 0) {
      summary.warn("Holdings and authority records, which only MARC output keeps", place);
    } else {
      record.add("id", id);
      record.add("marc", json(parts));
    }
    return record;
  }

  /** The record as MARC-in-JSON, which is Unicode and has no limit on lengths. */
  public static String json(List<RecordPart> record) {
    StringBuilder leader = new StringBuilder(record.get(0).value());
    leader.setCharAt(CODING_AT, 'a');
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("leader", leader.toString());
    ArrayNode fields = json.putArray("fields");
    for (RecordPart field : record) {
      if (isControl(field)
          && field.name().startsWith("00")
          && TAG.matcher(field.name()).matches()) {
        fields.addObject().put(field.name(), field.value());
      } else if (!isControl(field) && DATA_TAG.matcher(field.name()).matches()) {
        String indicators = indicators(field);
        ArrayNode subfields =
            fields
                .addObject()
                .putObject(field.name())
                .put("ind1", indicators.substring(0, 1))
                .put("ind2", indicators.substring(1))
                .putArray("subfields");
        for (String subfield : subfields(field)) {
          subfields
              .addObject()
              .put(subfield.substring(0, 1), withoutReferences(subfield.substring(1)));
        }
      }
    }
    return json.toString();
  }

  static List<RecordPart> of(JsonNode json) {
    List<RecordPart> parts = new ArrayList<>(List.of(leader(json.path("leader").asText(""))));
    for (JsonNode entry : json.path("fields")) {
      for (Map.Entry<String, JsonNode> field : entry.properties()) {
        JsonNode content = field.getValue();
        StringBuilder value = new StringBuilder(content.asText(""));
        if (content.isObject()) {
          value.append((content.path("ind1").asText("") + " ").charAt(0));
          value.append((content.path("ind2").asText("") + " ").charAt(0));
          for (JsonNode subfield : content.path("subfields")) {
            for (Map.Entry<String, JsonNode> one : subfield.properties()) {
              value.append(DELIMITER).append(one.getKey()).append(one.getValue().asText(""));
            }
          }
        }
        parts.add(field(field.getKey(), value.toString()));
      }
    }
    return parts;
  }

  /** The record in a document's {@code marc} field; empty if it has none, or a broken one. */
  public static Optional<List<RecordPart>> in(Map<String, Object> document) {
    return MarcParser.parse(DocumentFields.text(document, "marc")).map(MarcParts::of);
  }

  private static List<RecordPart> of(Record record) {
    List<RecordPart> parts = new ArrayList<>();
    parts.add(leader(record.getLeader() == null ? "" : record.getLeader().marshal()));
    for (ControlField field : record.getControlFields()) {
      parts.add(field(field.getTag(), StringUtils.defaultString(field.getData())));
    }
    for (DataField field : record.getDataFields()) {
      StringBuilder value = new StringBuilder();
      value.append(field.getIndicator1()).append(field.getIndicator2());
      for (Subfield subfield : field.getSubfields()) {
        value.append(DELIMITER).append(subfield.getCode());
        value.append(StringUtils.defaultString(subfield.getData()));
      }
      parts.add(field(field.getTag(), value.toString()));
    }
    return parts;
  }
}
