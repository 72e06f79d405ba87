/** Serves {@code /dedup/authors} and the {@code dedup.author} search filter. */
package org.doublet.solr.author;
