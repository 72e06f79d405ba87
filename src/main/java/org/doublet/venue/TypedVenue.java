package org.doublet.venue;

import java.util.Comparator;

/**
 * A venue as some records typed it.
 *
 * @param spelling its normalised form, by which venue tables know it
 */
public record TypedVenue(String spelling, String typed, long records) {
  static final Comparator<TypedVenue> COMMONEST_FIRST =
      Comparator.comparingLong(TypedVenue::records).reversed().thenComparing(TypedVenue::typed);
}
