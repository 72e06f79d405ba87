package org.doublet.venue;

import java.util.List;

/**
 * All that is known of one normalised spelling.
 *
 * @param forms the ways it was typed, commonest first
 */
record VenueSpelling(
    String text, List<TypedVenue> forms, long records, VenueName name, VolumesByYear volumes) {

  /** The forms must share their spelling. */
  static VenueSpelling of(List<TypedVenue> forms) {
    List<TypedVenue> sorted = forms.stream().sorted(TypedVenue.COMMONEST_FIRST).toList();
    TypedVenue commonest = sorted.get(0);
    long records = forms.stream().mapToLong(TypedVenue::records).sum();
    return new VenueSpelling(
        commonest.spelling(),
        sorted,
        records,
        VenueName.parse(commonest.typed()),
        new VolumesByYear());
  }

  static VenueSpelling of(String text, String typed) {
    return of(List.of(new TypedVenue(text, typed, 1)));
  }
}
