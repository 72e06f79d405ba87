package org.doublet.tools.accuracy;

import java.util.List;
import org.doublet.profile.PreparedRecord;

/**
 * A labelled pair to train on.
 *
 * @param works the true groups of the records that it was made from, so that a fold can leave it
 *     out
 */
record Example(
    PreparedRecord a, PreparedRecord b, boolean duplicate, float weight, List<String> works) {}
