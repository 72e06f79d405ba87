/** A user's files as one collection with stable ids. */
@NullMarked
package org.doublet.cli.collection;

import org.jspecify.annotations.NullMarked;
