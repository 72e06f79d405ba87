package org.doublet.solr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Configset;

/**
 * Cores in the shapes that library front ends give them, without Doublet and with the guide's
 * recipe.
 */
final class FrontEndFixture {
  private static final String TYPES =
      """
      <uniqueKey>id</uniqueKey>
      <fieldType name="string" class="solr.StrField" sortMissingLast="true"/>
      <fieldType name="boolean" class="solr.BoolField"/>
      <fieldType name="long" class="solr.LongPointField" docValues="true"/>
      <fieldType name="text" class="solr.TextField">
        <analyzer><tokenizer name="standard"/><filter name="lowercase"/></analyzer>
      </fieldType>
      <field name="id" type="string"/>
      <field name="_version_" type="long"/>
      """;

  private FrontEndFixture() {}

  /**
   * @param fields such as {@code title:text}; a name that ends in + is multi-valued
   */
  static Configset stock(String fields, String copies, String spelledField, String handlers) {
    StringBuilder schema = new StringBuilder("<schema name='catalogue' version='1.6'>" + TYPES);
    for (String field : fields.strip().split("\\s+")) {
      String[] parts = (field + ":string").split(":");
      schema.append(
          "<%s name='%s' type='%s' multiValued='%s'/>"
              .formatted(
                  field.contains("*") ? "dynamicField" : "field",
                  parts[0].replace("+", ""),
                  parts[1],
                  parts[0].endsWith("+")));
    }
    return Configset.of(
        """
        <config>
          <luceneMatchVersion>9.8</luceneMatchVersion>
          <schemaFactory class="ClassicIndexSchemaFactory"/>
          <updateHandler class="solr.DirectUpdateHandler2"><updateLog/></updateHandler>
          <query><filterCache size="64"/></query>
          <requestDispatcher handleSelect="true"/>
          <searchComponent name="spellcheck" class="solr.SpellCheckComponent">
            <lst name="spellchecker">
              <str name="name">default</str>
              <str name="field">%s</str>
              <str name="classname">solr.DirectSolrSpellChecker</str>
            </lst>
          </searchComponent>
          %s
        </config>"""
            .formatted(spelledField, handlers),
        schema + copies + "</schema>");
  }

  /** Adds the recipe of a front end, as the guide's commands do. */
  static Configset installed(Configset stock, String frontEnd) throws IOException {
    return stock
        .addToSchema(InstallGuide.recipe("schema"))
        .addToSolrconfig(InstallGuide.recipe(frontEnd));
  }

  /** A facet's counts by value, from Solr's flat list or its list of pairs. */
  static Map<String, Long> facet(JsonNode answer, String field) {
    List<JsonNode> flat = new ArrayList<>();
    answer
        .at("/facet_counts/facet_fields/" + field)
        .forEach(item -> (item.isArray() ? item : List.of(item)).forEach(flat::add));
    return IntStream.range(0, flat.size() / 2)
        .boxed()
        .collect(
            Collectors.toMap(i -> flat.get(2 * i).asText(), i -> flat.get(2 * i + 1).asLong()));
  }

  /** A response without what differs between any two cores. */
  static JsonNode comparable(JsonNode answer) {
    answer
        .findParents("_version_")
        .forEach(record -> ((ObjectNode) record).remove(List.of("_version_", "dedup_bibkey")));
    return ((ObjectNode) answer).without("responseHeader");
  }

  /** The MARCXML of one volume of a set. */
  static String marcOfVolume(char number) {
    return """
        <record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 a 4500</leader>
          <datafield tag="110" ind1="2" ind2=" "><subfield code="a">Bureau of Statistics.</subfield></datafield>
          <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Census of the northern counties.</subfield>
            <subfield code="n">Volume %c</subfield></datafield>
          <datafield tag="260" ind1=" " ind2=" "><subfield code="b">Government Printer,</subfield>
            <subfield code="c">1931.</subfield></datafield>
          <datafield tag="300" ind1=" " ind2=" "><subfield code="a">412 p.</subfield></datafield>
        </record>"""
        .formatted(number);
  }
}
