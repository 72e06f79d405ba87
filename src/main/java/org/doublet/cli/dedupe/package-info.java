/** The dedupe command: files in, each publication once and a report out. */
@NullMarked
package org.doublet.cli.dedupe;

import org.jspecify.annotations.NullMarked;
