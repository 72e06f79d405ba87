package org.doublet.catalogue;

/** One thing that a record can show about its form. It is stored as the bit given. */
public enum FormMark {
  // Media.
  TEXT(0),
  AUDIO(1),
  VIDEO(2),
  SCORE(3),
  MAP(4),
  BRAILLE(5),
  LARGE_PRINT(6),
  // Carriers of sound and film.
  CD(7),
  VINYL(8),
  CASSETTE(9),
  DVD(10),
  BLURAY(11),
  VHS(12),
  // Layouts of a score.
  FULL_SCORE(13),
  VOCAL_SCORE(14),
  // Kinds of publication.
  BOOK(15),
  SERIAL(16),
  ARTICLE(17),
  CONFERENCE(18),
  PREPRINT(19),
  REPORT(20),
  THESIS(21),
  /** An erratum, a retraction notice or an expression of concern. */
  NOTICE(22),
  // Anything else.
  ONLINE(23),
  /** The item itself was retracted or withdrawn. */
  RETRACTED(24),
  /** The extent counts volumes, so the record is of a whole set. */
  SET(25),
  /** It has a value that the profile lists under {@code standAlone}. */
  STANDS_ALONE(26),
  // Two more media, and a carrier.
  DATA(27),
  PICTURE(28),
  UHD(29);

  private final int bit;

  FormMark(int position) {
    bit = 1 << position;
  }

  int bit() {
    return bit;
  }

  static int bits(FormMark... marks) {
    int bits = 0;
    for (FormMark mark : marks) {
      bits |= mark.bit();
    }
    return bits;
  }
}
