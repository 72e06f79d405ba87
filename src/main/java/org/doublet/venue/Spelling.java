package org.doublet.venue;

import java.util.List;

/**
 * All that is known of one normalised spelling.
 *
 * @param forms the ways it was typed, commonest first
 */
record Spelling(
    String text, List<TypedVenue> forms, long records, VenueName name, Volumes volumes) {

  /** The forms must share their spelling. */
  static Spelling of(List<TypedVenue> forms) {
    List<TypedVenue> sorted = forms.stream().sorted(TypedVenue.COMMONEST_FIRST).toList();
    TypedVenue commonest = sorted.get(0);
    long records = forms.stream().mapToLong(TypedVenue::records).sum();
    return new Spelling(
        commonest.spelling(), sorted, records, VenueName.parse(commonest.typed()), new Volumes());
  }

  static Spelling of(String text, String typed) {
    return of(List.of(new TypedVenue(text, typed, 1)));
  }
}
