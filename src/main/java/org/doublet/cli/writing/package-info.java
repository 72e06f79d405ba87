/**
 * Writes each kept record as it came, with what its duplicates add, or maps it to another format.
 */
@NullMarked
package org.doublet.cli.writing;

import org.jspecify.annotations.NullMarked;
