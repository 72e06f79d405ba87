/** Judges a pair of records: the models, their scorers and the explanations they give. */
@NullMarked
package org.doublet.score;

import org.jspecify.annotations.NullMarked;
