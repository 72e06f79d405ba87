/** Finds duplicates from Java, without Solr. Start at {@link org.doublet.api.Deduplicator}. */
@NullMarked
package org.doublet.api;

import org.jspecify.annotations.NullMarked;
