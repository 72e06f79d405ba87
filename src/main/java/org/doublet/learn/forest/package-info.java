/** Trains forests of decision trees on rows of numbers, whatever the numbers describe. */
@NullMarked
package org.doublet.learn.forest;

import org.jspecify.annotations.NullMarked;
