/** Writes keys and features into records as they are indexed. */
package org.doublet.solr.update;
