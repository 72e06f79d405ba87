package org.doublet.venue;

import org.doublet.text.VenueNormaliser;

/** A curator's word that two names, as typed, are of one venue or of two. */
public record VenueDecision(String a, String b, boolean same) {
  /** The normalised spelling of {@link #a}. */
  public String first() {
    return VenueNormaliser.normalise(a);
  }

  /** The normalised spelling of {@link #b}. */
  public String second() {
    return VenueNormaliser.normalise(b);
  }
}
