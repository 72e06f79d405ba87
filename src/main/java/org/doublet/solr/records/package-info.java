/** Reads stored records from every shard, behind the filters that apply to a caller. */
package org.doublet.solr.records;
