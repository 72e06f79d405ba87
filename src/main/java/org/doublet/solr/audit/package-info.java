/** The audit's routes, and audits in the store. */
@NullMarked
package org.doublet.solr.audit;

import org.jspecify.annotations.NullMarked;
