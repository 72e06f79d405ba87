package org.doublet.solr.search;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Configset;

/** solr-config with the components and field types that are not part of it, but that admins add. */
public final class SolrFeatureFixture {
  private static final String COMPONENTS =
      """
      <searchComponent name="elevator" class="solr.QueryElevationComponent">
        <str name="config-file">elevate.xml</str>
      </searchComponent>
      <searchComponent name="spellcheck" class="solr.SpellCheckComponent">
        <lst name="spellchecker">
          <str name="name">default</str>
          <str name="field">title</str>
          <str name="classname">solr.DirectSolrSpellChecker</str>
        </lst>
      </searchComponent>""";
  private static final String FIELDS =
      """
      <fieldType name="vector" class="solr.DenseVectorField" vectorDimension="2" similarityFunction="euclidean"/>
      <field name="vector" type="vector"/>
      <field name="secret" type="string" stored="false" docValues="true" useDocValuesAsStored="false"/>""";

  private SolrFeatureFixture() {}

  public static Configset config() {
    return Configset.standard()
        .addToSchema(FIELDS)
        .withFile("elevate.xml", "<elevate/>")
        .addToSolrconfig(COMPONENTS)
        .editSolrconfig(
            xml ->
                xml.replace(
                    "<str>dedup</str>",
                    "<str>elevator</str><str>spellcheck</str><str>dedup</str>"));
  }

  /** Records of a few works, each with a vector and a number of its own. */
  public static List<Map<String, Object>> records(long seed, int works, int count) {
    RandomLibrary library = new RandomLibrary(seed, works);
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              Map<String, Object> record = library.record("r" + i);
              record.put("vector", List.of(random.nextFloat(), random.nextFloat()));
              record.put("serial_i", 100 * i);
              return record;
            })
        .toList();
  }
}
