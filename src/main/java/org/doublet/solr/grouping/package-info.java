/**
 * Keeps the groups of an index up to date. Searches and routes reach them through {@link
 * org.doublet.solr.grouping.GroupService} alone.
 */
package org.doublet.solr.grouping;
