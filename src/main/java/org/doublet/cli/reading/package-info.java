/** Reads the files of databases, catalogues and reference managers, and keeps their originals. */
@NullMarked
package org.doublet.cli.reading;

import org.jspecify.annotations.NullMarked;
