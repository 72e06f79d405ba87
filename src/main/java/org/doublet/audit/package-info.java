/** Samples a collection's merges, and estimates from the answers how many works they hide. */
@NullMarked
package org.doublet.audit;

import org.jspecify.annotations.NullMarked;
