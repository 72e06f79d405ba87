/** Reads a MARC 21 record, in any of its three serialisations, into values by role. */
@NullMarked
package org.doublet.marc;

import org.jspecify.annotations.NullMarked;
