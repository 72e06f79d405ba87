/** Writes keys and features into the index, and keeps the groups of an index up to date. */
package org.doublet.solr.index;
