package org.doublet.catalogue;

/** One thing that a record can show about its form. Records store these by their order. */
public enum FormMark {
  // Media.
  TEXT,
  AUDIO,
  VIDEO,
  SCORE,
  MAP,
  BRAILLE,
  LARGE_PRINT,
  // Carriers of sound and film.
  CD,
  VINYL,
  CASSETTE,
  DVD,
  BLURAY,
  VHS,
  // Layouts of a score.
  FULL_SCORE,
  VOCAL_SCORE,
  // Kinds of publication.
  BOOK,
  SERIAL,
  ARTICLE,
  CONFERENCE,
  PREPRINT,
  REPORT,
  THESIS,
  /** An erratum, a retraction notice or an expression of concern. */
  NOTICE,
  // Anything else.
  ONLINE,
  /** The item itself was retracted or withdrawn. */
  RETRACTED,
  /** The extent counts volumes, so the record is of a whole set. */
  SET;

  @SuppressWarnings("EnumOrdinal")
  int bit() {
    return 1 << ordinal();
  }

  static int bits(FormMark... marks) {
    int bits = 0;
    for (FormMark mark : marks) {
      bits |= mark.bit();
    }
    return bits;
  }
}
