/** Venues in Solr: the resolving job, the {@code /dedup/venues} handlers, and search by venue. */
package org.doublet.solr.venue;
