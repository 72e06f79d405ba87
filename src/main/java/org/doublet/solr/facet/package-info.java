/**
 * Facets under {@code dedup.facet=any}. Solr's JSON facet module does the work, on all matching
 * records, with an aggregation that counts each group once in place of its count.
 */
package org.doublet.solr.facet;
