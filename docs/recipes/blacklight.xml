<!-- Doublet for Blacklight: all of this goes before the end of solrconfig.xml. -->
<searchComponent name="dedup" class="org.doublet.solr.DedupComponent">
  <lst name="profile">
    <lst name="fields">
      <str name="marc_ss">marc</str>
      <str name="title_tsim">title</str>
      <str name="subtitle_tsim">subtitle</str>
      <str name="author_tsim">authors</str>
      <str name="author_addl_tsim">editors</str>
      <str name="pub_date_si">year</str>
      <str name="material_type_ssm">pages</str>
      <str name="format">type</str>
      <str name="isbn_tsim">isbn</str>
    </lst>
  </lst>
  <lst name="access">
    <str name="refinements">library_ssim, format, pub_date_ssim, pub_date_si, language_ssim, subject_*ssim, lc_*_ssim</str>
  </lst>
</searchComponent>

<!-- The handlers that Blacklight searches with. -->
<initParams path="/select,/advanced">
  <lst name="defaults">
    <str name="dedup">auto</str>
    <str name="dedup.merge.fl">library_ssim</str>
    <str name="dedup.ids">versions_ssim</str>
    <str name="dedup.head">id asc</str>
    <str name="dedup.harvest">timestamp</str>
    <int name="dedup.versions">0</int>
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
