/** What only the models of earlier releases need. */
@NullMarked
package org.doublet.legacy.models;

import org.jspecify.annotations.NullMarked;
