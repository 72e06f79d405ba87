package org.doublet.tools.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;

/** The three forms in which libraries store a whole MARC record, each made from MARC-in-JSON. */
enum MarcSpelling {
  JSON,
  ISO,
  XML;

  private static final int LEADER = 24;

  String write(JsonNode record) {
    return switch (this) {
      case JSON -> record.toString();
      case ISO -> iso2709(record);
      case XML -> marcXml(record);
    };
  }

  /** The members of an array of objects that have one each, as fields and subfields do. */
  static List<Map.Entry<String, JsonNode>> members(JsonNode array) {
    List<Map.Entry<String, JsonNode>> members = new ArrayList<>();
    array.forEach(each -> members.addAll(each.properties()));
    return members;
  }

  private static String iso2709(JsonNode record) {
    StringBuilder directory = new StringBuilder();
    StringBuilder data = new StringBuilder();
    int bytes = 0;
    for (Map.Entry<String, JsonNode> field : members(record.path("fields"))) {
      JsonNode value = field.getValue();
      StringBuilder text =
          new StringBuilder(
              value.asText() + value.path("ind1").asText() + value.path("ind2").asText());
      members(value.path("subfields"))
          .forEach(sub -> text.append('\037').append(sub.getKey()).append(sub.getValue().asText()));
      int length = text.append('\036').toString().getBytes(UTF_8).length;
      directory.append(String.format(Locale.ROOT, "%s%04d%05d", field.getKey(), length, bytes));
      data.append(text);
      bytes += length;
    }
    String leader = record.path("leader").asText();
    int base = LEADER + directory.length() + 1;
    return String.format(
        Locale.ROOT,
        "%05d%sa22%05d%s%s\036%s\035",
        base + bytes + 1,
        leader.substring(5, 9),
        base,
        leader.substring(17),
        directory,
        data);
  }

  private static String marcXml(JsonNode record) {
    StringBuilder xml = new StringBuilder("<record xmlns=\"http://www.loc.gov/MARC21/slim\">");
    xml.append("<leader>" + escaped(record.path("leader")) + "</leader>");
    for (Map.Entry<String, JsonNode> field : members(record.path("fields"))) {
      JsonNode value = field.getValue();
      if (value.isTextual()) {
        xml.append(
            "<controlfield tag=\"" + field.getKey() + "\">" + escaped(value) + "</controlfield>");
        continue;
      }
      xml.append(
          "<datafield tag=\"%s\" ind1=\"%s\" ind2=\"%s\">"
              .formatted(field.getKey(), escaped(value.path("ind1")), escaped(value.path("ind2"))));
      for (Map.Entry<String, JsonNode> sub : members(value.path("subfields"))) {
        xml.append(
            "<subfield code=\"%s\">%s</subfield>"
                .formatted(StringEscapeUtils.escapeXml10(sub.getKey()), escaped(sub.getValue())));
      }
      xml.append("</datafield>");
    }
    return xml.append("</record>").toString();
  }

  private static String escaped(JsonNode text) {
    return StringEscapeUtils.escapeXml10(text.asText());
  }
}
