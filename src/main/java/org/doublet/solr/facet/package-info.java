/**
 * Facets under {@code dedup.facet=any}, where a group counts once under every value that one of its
 * matching members has. All matching records are counted as Solr counts them, and a group's repeats
 * within a bucket are taken back.
 */
@NullMarked
package org.doublet.solr.facet;

import org.jspecify.annotations.NullMarked;
