<?xml version="1.0" encoding="UTF-8"?>
<!-- A complete configset with Doublet switched on. Searches opt in with dedup=true. -->
<config>
  <luceneMatchVersion>9.8</luceneMatchVersion>
  <dataDir>${solr.data.dir:}</dataDir>
  <directoryFactory name="DirectoryFactory" class="${solr.directoryFactory:solr.NRTCachingDirectoryFactory}"/>
  <schemaFactory class="ClassicIndexSchemaFactory"/>

  <!-- Shards then score as one core would, so relevance picks the same heads and pages. -->
  <statsCache class="org.apache.solr.search.stats.ExactStatsCache"/>

  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog>
      <str name="dir">${solr.ulog.dir:}</str>
    </updateLog>
    <autoCommit>
      <maxTime>${solr.autoCommit.maxTime:15000}</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <query>
    <filterCache size="512" initialSize="512" autowarmCount="0"/>
    <queryResultCache size="512" initialSize="512" autowarmCount="0"/>
    <documentCache size="512" initialSize="512" autowarmCount="0"/>
    <!-- What broad searches with dedup have worked out. -->
    <cache name="dedupCache" class="solr.CaffeineCache" maxRamMB="64" autowarmCount="0"/>
    <queryResultWindowSize>20</queryResultWindowSize>
    <queryResultMaxDocsCached>200</queryResultMaxDocsCached>
  </query>

  <requestDispatcher>
    <!-- Feedback changes results without a commit, which Solr's HTTP validators cannot see. -->
    <httpCaching never304="true"/>
  </requestDispatcher>

  <!-- The profile and all other settings go inside this element. The defaults fit schema.xml. -->
  <searchComponent name="dedup" class="org.doublet.solr.DedupComponent"/>

  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="echoParams">explicit</str>
      <int name="rows">10</int>
      <str name="df">title</str>
    </lst>
    <arr name="last-components">
      <str>dedup</str>
    </arr>
  </requestHandler>

  <requestHandler name="/dedup" class="org.doublet.solr.DedupHandler"/>

  <queryParser name="dedupVersions" class="org.doublet.solr.DedupVersionsParser"/>

  <updateRequestProcessorChain name="dedup" default="true">
    <processor class="solr.LogUpdateProcessorFactory"/>
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="org.doublet.solr.DedupProcessorFactory"/>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
</config>
