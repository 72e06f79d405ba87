/** Collapses a search to one result per group, and merges each result from its versions. */
package org.doublet.solr.search;
