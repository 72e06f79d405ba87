/**
 * Groups a sharded collection. Each node mirrors the keys and features of all shards into an index
 * of its own and groups that as one core would, so every node arrives at the same groups.
 */
package org.doublet.solr.cloud;
