<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by Doublet. Each document is one write; "id" is its number in the log. -->
<schema name="doublet-store" version="1.6">
  <fieldType name="string" class="solr.StrField" docValues="false"/>
  <fieldType name="long" class="solr.LongPointField" docValues="true"/>

  <field name="id" type="string" indexed="true" stored="true" required="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="format" type="string" indexed="false" stored="true" required="true"/>
  <field name="stamp" type="string" indexed="false" stored="true"/>
  <field name="changes" type="string" indexed="false" stored="true"/>
  <uniqueKey>id</uniqueKey>
</schema>
