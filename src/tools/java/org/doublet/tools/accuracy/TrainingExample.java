package org.doublet.tools.accuracy;

import java.util.List;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/**
 * A labelled pair to train on.
 *
 * @param works the true groups of the records that it was made from, so that a fold can leave it
 *     out
 */
record TrainingExample(
    LabelledPair pair,
    PreparedRecord a,
    PreparedRecord b,
    Profile profile,
    float weight,
    List<String> works,
    boolean invented) {
  TrainingExample(
      LabelledPair pair,
      PreparedRecord a,
      PreparedRecord b,
      Profile profile,
      float weight,
      List<String> works) {
    this(pair, a, b, profile, weight, works, false);
  }

  TrainingExample asInvented(float worth) {
    return new TrainingExample(pair, a, b, profile, worth, works, true);
  }

  boolean duplicate() {
    return pair.duplicate();
  }
}
