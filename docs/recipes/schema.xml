<!-- Doublet: all of this goes before the end of the schema. -->
<fieldType name="dedup_features" class="org.doublet.solr.DedupField"/>
<fieldType name="dedup_string" class="solr.StrField" indexed="true" stored="false" docValues="false"/>
<field name="dedup_features" type="dedup_features" indexed="true" stored="false" docValues="false"/>
<field name="dedup_bibkey" type="dedup_string" stored="true"/>
<dynamicField name="dedup_*" type="dedup_string" multiValued="true"/>
<dynamicField name="dedup_dv_*" type="dedup_string" multiValued="true" docValues="true" useDocValuesAsStored="false"/>
<!-- End of Doublet. -->
