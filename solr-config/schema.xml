<?xml version="1.0" encoding="UTF-8"?>
<!-- Every field takes values as people type them, so years and volumes are text. -->
<schema name="doublet" version="1.6">
  <uniqueKey>id</uniqueKey>

  <field name="id" type="string" required="true" docValues="true"/>
  <field name="title" type="text"/>
  <field name="authors" type="text" multiValued="true"/>
  <field name="editors" type="text" multiValued="true"/>
  <field name="year" type="sortable_exact"/>
  <field name="venue" type="text"/>
  <field name="volume" type="exact"/>
  <field name="issue" type="exact"/>
  <field name="pages" type="exact"/>
  <field name="edition" type="text"/>
  <field name="publisher" type="text"/>
  <field name="organization" type="text"/>
  <field name="type" type="sortable_exact"/>
  <field name="abstract" type="text"/>
  <field name="doi" type="exact"/>
  <field name="isbn" type="exact" multiValued="true"/>
  <field name="source" type="sortable_exact"/>
  <field name="affiliation" type="text"/>
  <field name="part" type="text"/>
  <field name="series" type="text"/>
  <field name="language" type="sortable_exact"/>
  <field name="issn" type="exact" multiValued="true"/>
  <field name="oclc" type="exact" multiValued="true"/>
  <field name="lccn" type="exact"/>
  <field name="pmid" type="exact"/>
  <field name="arxiv" type="exact"/>
  <field name="original_title" type="text"/>
  <field name="qualifier" type="text" multiValued="true"/>
  <field name="upc" type="exact" multiValued="true"/>
  <field name="marc" type="exact" indexed="false"/>

  <dynamicField name="*_s" type="string" docValues="true"/>
  <dynamicField name="*_ss" type="string" docValues="true" multiValued="true"/>
  <dynamicField name="*_t" type="text"/>
  <dynamicField name="*_txt" type="text" multiValued="true"/>
  <dynamicField name="*_i" type="int"/>
  <dynamicField name="*_l" type="long"/>
  <dynamicField name="*_d" type="double"/>
  <dynamicField name="*_dt" type="date"/>
  <dynamicField name="random_*" type="random"/>
  <!-- Columns of an imported file that have no role. -->
  <dynamicField name="other_*" type="string" indexed="false" docValues="false"/>

  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="_root_" type="string" stored="false"/>
  <field name="_nest_path_" type="nest_path"/>

  <!-- Doublet's own fields. -->
  <fieldType name="dedup_features" class="org.doublet.solr.DedupField"/>
  <field name="dedup_features" type="dedup_features" indexed="true" stored="false" docValues="false"/>
  <field name="dedup_bibkey" type="string" indexed="true" stored="true" docValues="false"/>
  <dynamicField name="dedup_*" type="string" indexed="true" stored="false" docValues="false" multiValued="true"/>
  <dynamicField name="dedup_dv_*" type="string" indexed="true" stored="false" docValues="true" useDocValuesAsStored="false" multiValued="true"/>

  <fieldType name="string" class="solr.StrField" sortMissingLast="true"/>
  <fieldType name="int" class="solr.IntPointField" docValues="true"/>
  <fieldType name="long" class="solr.LongPointField" docValues="true"/>
  <fieldType name="double" class="solr.DoublePointField" docValues="true"/>
  <fieldType name="date" class="solr.DatePointField" docValues="true"/>
  <fieldType name="random" class="solr.RandomSortField"/>
  <fieldType name="nest_path" class="solr.NestPathField"/>
  <!-- These match whole values as a string does, but no value is too long to index. -->
  <fieldType name="exact" class="solr.TextField" omitNorms="true" omitTermFreqAndPositions="true">
    <analyzer>
      <tokenizer class="solr.KeywordTokenizerFactory"/>
      <filter class="solr.TruncateTokenFilterFactory" prefixLength="127"/>
    </analyzer>
  </fieldType>
  <fieldType name="sortable_exact" class="solr.SortableTextField" omitNorms="true" omitTermFreqAndPositions="true" sortMissingLast="true">
    <analyzer>
      <tokenizer class="solr.KeywordTokenizerFactory"/>
      <filter class="solr.TruncateTokenFilterFactory" prefixLength="127"/>
    </analyzer>
  </fieldType>
  <fieldType name="text" class="solr.TextField" positionIncrementGap="100">
    <analyzer>
      <tokenizer class="solr.StandardTokenizerFactory"/>
      <filter class="solr.LowerCaseFilterFactory"/>
      <filter class="solr.ASCIIFoldingFilterFactory"/>
    </analyzer>
  </fieldType>
</schema>
