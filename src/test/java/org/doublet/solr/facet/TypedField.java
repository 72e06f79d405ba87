package org.doublet.solr.facet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.tools.solr.Configset;

/**
 * A field of one of the types in Solr's reference guide.
 *
 * @param declaration the attributes of its type
 * @param values what records may hold, ascending where that has a meaning
 * @param gap for a range facet
 */
record TypedField(String name, String declaration, boolean multi, List<String> values, String gap) {
  private static final String WHOLE = "-7|0|1|2|10|300|4000";
  private static final String FRACTIONS = "-7.5|-0.25|0.0|1.0|2.5|300.125|4000.0";
  private static final String DATES =
      "1969-07-20T20:17:00Z|2019-01-01T00:00:00Z|2020-02-29T12:00:00.250Z|2021-01-01T00:00:00Z|2023-06-01T00:00:00Z";
  private static final String TEXTS = "1 Ab|Ab cd|Straße, Ost|ab|cd ab|İstanbul|Ωμέγα 𠮷野 ab|日本";
  private static final String POINTS = "10,10|20,-30|45,90";
  private static final String WORDS =
      "><analyzer class='org.apache.lucene.analysis.standard.StandardAnalyzer'/";
  private static final String RPT = "distErrPct='0.1' maxDistErr='500' distanceUnits='kilometers'";

  /** ICUCollationField is left out, because it needs a module. */
  static final List<TypedField> ALL =
      Stream.of(
              allWays("StrField", "", TEXTS, ""),
              allWays("SortableTextField", WORDS, TEXTS, ""),
              allWays("BoolField", "", "false|true", ""),
              allWays("IntPointField", "", WHOLE, "150"),
              allWays("LongPointField", "", WHOLE, "150"),
              allWays("FloatPointField", "", FRACTIONS, "150"),
              allWays("DoublePointField", "", FRACTIONS, "150"),
              allWays("DatePointField", "", DATES, "+5YEARS"),
              allWays("TrieIntField", "precisionStep='8'", WHOLE, "150"),
              allWays("TrieDateField", "precisionStep='0'", DATES, "+5YEARS"),
              one("TrieLongField", "precisionStep='0'", WHOLE, "150"),
              one("TrieFloatField", "", FRACTIONS, "150"),
              one("TrieDoubleField", "docValues='true'", FRACTIONS, "150"),
              one("TextField", WORDS, TEXTS, ""),
              one("StrField", "uninvertible='false'", TEXTS, ""),
              one(
                  "UUIDField",
                  "",
                  "00000000-0000-0000-0000-00000000000a|10000000-0000-0000-0000-00000000000b",
                  ""),
              one(
                  "EnumFieldType",
                  "docValues='true' enumsConfig='enums.xml' enumName='e'",
                  "low|ab|high",
                  "1"),
              one(
                  "EnumFieldType",
                  "docValues='true' multiValued='true' enumsConfig='enums.xml' enumName='e'",
                  "low|ab|high",
                  "1"),
              one("CollationField", "language='de' strength='primary'", "ab|Ab|cd", ""),
              one("BinaryField", "indexed='false'", "YWI=|Y2Q=", ""),
              one("DateRangeField", "multiValued='true'", DATES, "+5YEARS"),
              one(
                  "CurrencyFieldType",
                  "amountLongSuffix='_l' codeStrSuffix='_s' currencyConfig='rates.xml'",
                  "1.00,USD|2.50,USD|400.00,USD",
                  "150.00,USD"),
              one("LatLonPointSpatialField", "docValues='true'", POINTS, ""),
              one("PointType", "subFieldSuffix='_d'", POINTS, ""),
              one("SpatialRecursivePrefixTreeFieldType", RPT, POINTS, ""),
              one("RptWithGeometrySpatialField", RPT, POINTS, ""),
              one(
                  "BBoxField",
                  "numberType='double'",
                  "ENVELOPE(0,10,10,0)|ENVELOPE(5,20,20,5)",
                  ""),
              one("PreAnalyzedField", "parserImpl='simple'", "1 ab cd|1 cd|1 ef ab", ""),
              one("RankField", "", "1|2", ""),
              one("DenseVectorField", "vectorDimension='2'", "", ""),
              one("ExternalFileField", "keyField='id' indexed='false' stored='false'", "", ""),
              one("RandomSortField", "", "", ""),
              one("NestPathField", "", "", ""))
          .flatMap(List::stream)
          .toList();

  private static List<TypedField> allWays(String type, String more, String values, String gap) {
    return Stream.of(
            "docValues='true' ",
            "docValues='false' ",
            "docValues='true' multiValued='true' ",
            "docValues='false' multiValued='true' ",
            "docValues='true' indexed='false' ")
        .flatMap(way -> one(type, way + more, values, gap).stream())
        .toList();
  }

  private static List<TypedField> one(String type, String more, String values, String gap) {
    return List.of(
        new TypedField(
            type + Integer.toHexString(more.hashCode()),
            "class='solr." + type + "' " + more,
            more.contains("multiValued"),
            values.isEmpty() ? List.of() : List.of(values.split("\\|", -1)),
            gap));
  }

  /** solr-config with all these fields. */
  static Configset config() {
    return Configset.standard()
        .withFile(
            "enums.xml",
            "<enumsConfig><enum name='e'><value>low</value><value>ab</value><value>high</value></enum></enumsConfig>")
        .withFile("rates.xml", "<currencyConfig version='1.0'><rates/></currencyConfig>")
        .addToSchema("<fieldType name='boolean' class='solr.BoolField'/>")
        .addToSchema(ALL.stream().map(TypedField::toXml).collect(Collectors.joining("\n")));
  }

  private String toXml() {
    return "<fieldType name='%s' %s></fieldType><field name='%1$s' type='%1$s'/>"
        .formatted(name, declaration);
  }
}
