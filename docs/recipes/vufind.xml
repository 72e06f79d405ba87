<!-- Doublet for VuFind: all of this goes before the end of solrconfig.xml. -->
<searchComponent name="dedup" class="org.doublet.solr.DedupComponent">
  <lst name="profile">
    <lst name="fields">
      <str name="fullrecord">marc</str>
      <str name="title">title</str>
      <str name="author">authors</str>
      <str name="author2">editors</str>
      <str name="author_corporate">organization</str>
      <str name="publishDate">year</str>
      <str name="publisher">publisher</str>
      <str name="edition">edition</str>
      <str name="physical">pages</str>
      <str name="format">type</str>
      <str name="isbn">isbn</str>
      <str name="doi_str_mv">doi</str>
      <str name="container_title">venue</str>
      <str name="container_volume">volume</str>
      <str name="container_issue">issue</str>
      <str name="institution">source</str>
    </lst>
    <bool name="withinSource">false</bool>
    <str name="idSeparator">.</str>
  </lst>
  <lst name="access">
    <str name="refinements">institution, building, format, language, publishDate, callnumber-first, *_facet</str>
  </lst>
  <lst name="merge">
    <arr name="parallel">
      <str>author, author_role</str>
      <str>author2, author2_role</str>
      <str>author_corporate, author_corporate_role</str>
    </arr>
  </lst>
</searchComponent>

<!-- The handlers that VuFind searches with. -->
<initParams path="/select,standard,dismax,edismax">
  <lst name="defaults">
    <str name="dedup">auto</str>
    <str name="dedup.ids">local_ids_str_mv</str>
    <str name="dedup.flag">merged_boolean</str>
    <str name="dedup.head">id asc</str>
    <str name="dedup.harvest">last_indexed</str>
    <int name="dedup.versions">0</int>
  </lst>
</initParams>

<!-- "Similar items" list each publication once, and never the record's own. -->
<initParams path="morelikethis">
  <lst name="appends">
    <str name="fq">{!dedupVersions similarTo=$q}</str>
  </lst>
</initParams>

<requestHandler name="/dedup" class="org.doublet.solr.DedupHandler"/>
<queryParser name="dedupVersions" class="org.doublet.solr.DedupVersionsParser"/>

<updateRequestProcessorChain name="dedup" default="true">
  <processor class="solr.LogUpdateProcessorFactory"/>
  <processor class="solr.DistributedUpdateProcessorFactory"/>
  <processor class="org.doublet.solr.DedupProcessorFactory"/>
  <processor class="solr.RunUpdateProcessorFactory"/>
</updateRequestProcessorChain>
<!-- End of Doublet. -->
