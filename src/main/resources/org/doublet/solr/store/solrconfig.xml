<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by Doublet for its votes, decisions and models. It needs only stock Solr classes. -->
<config>
  <luceneMatchVersion>9.8</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <indexConfig>
    <lockType>${solr.lock.type:native}</lockType>
  </indexConfig>

  <!-- A write is durable once the update log is synced, and reads need no searcher. -->
  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog>
      <str name="syncLevel">fsync</str>
    </updateLog>
    <autoCommit>
      <maxTime>10000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>
  <updateRequestProcessorChain name="quiet" default="true">
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>

  <requestDispatcher>
    <httpCaching never304="true"/>
  </requestDispatcher>
  <requestHandler name="@READER@" class="solr.RealTimeGetHandler"/>

  <!-- Who voted what is not for searchers. -->
  <requestHandler name="/get" class="@GET_HANDLER@">
    <lst name="invariants">
      <str name="fl">id</str>
    </lst>
  </requestHandler>
  <requestHandler name="/select" class="solr.NotFoundRequestHandler"/>
  <requestHandler name="/export" class="solr.NotFoundRequestHandler"/>
  <requestHandler name="/graph" class="solr.NotFoundRequestHandler"/>
  <requestHandler name="/sql" class="solr.NotFoundRequestHandler"/>
  <requestHandler name="/stream" class="solr.NotFoundRequestHandler"/>
  <requestHandler name="/terms" class="solr.NotFoundRequestHandler"/>
  <requestHandler name="/admin/luke" class="solr.NotFoundRequestHandler"/>
</config>
