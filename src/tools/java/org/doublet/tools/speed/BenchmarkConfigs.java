package org.doublet.tools.speed;

import org.doublet.tools.solr.Configset;

/** The two configurations under test. They differ in nothing but the plugin. */
final class BenchmarkConfigs {
  private static final String GROUP_FIELD =
      """
      <fieldType name="group_key" class="solr.StrField" docValues="true"/>
      <field name="%s" type="group_key" indexed="true" stored="false"/>"""
          .formatted(SyntheticCollection.GROUP_FIELD);

  private BenchmarkConfigs() {}

  /** solr-config without the query result cache, and opening searchers only when told to. */
  static Configset doublet() {
    return Configset.standard()
        .addToSchema(GROUP_FIELD)
        .withoutInSolrconfig("//queryResultCache | //autoSoftCommit");
  }

  static Configset stock() {
    return doublet().withoutPlugin();
  }
}
