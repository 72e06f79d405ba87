/**
 * Reads values as a cataloguer would: the notes in a title, extents, imprints, volume marks,
 * series, languages, and the form of the item. None of the readers throws, whatever the value.
 */
@NullMarked
package org.doublet.catalogue;

import org.jspecify.annotations.NullMarked;
