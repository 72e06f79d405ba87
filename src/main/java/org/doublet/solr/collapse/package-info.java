/**
 * Picks one head for each group among a search's matches, on one core and across shards, and hides
 * the other members from Solr's own search.
 */
package org.doublet.solr.collapse;
