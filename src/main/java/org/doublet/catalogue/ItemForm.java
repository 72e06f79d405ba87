package org.doublet.catalogue;

import static org.doublet.catalogue.FormMark.AUDIO;
import static org.doublet.catalogue.FormMark.BLURAY;
import static org.doublet.catalogue.FormMark.BRAILLE;
import static org.doublet.catalogue.FormMark.CASSETTE;
import static org.doublet.catalogue.FormMark.CD;
import static org.doublet.catalogue.FormMark.DVD;
import static org.doublet.catalogue.FormMark.LARGE_PRINT;
import static org.doublet.catalogue.FormMark.MAP;
import static org.doublet.catalogue.FormMark.SCORE;
import static org.doublet.catalogue.FormMark.TEXT;
import static org.doublet.catalogue.FormMark.VHS;
import static org.doublet.catalogue.FormMark.VIDEO;
import static org.doublet.catalogue.FormMark.VINYL;

/** The medium, carrier and kind of a publication, as far as its record shows them. */
public record ItemForm(int bits) {
  /** Of a record that shows nothing. */
  public static final ItemForm UNKNOWN = new ItemForm(0);

  /** Records always say so when an item is one of these, so silence means that it is not. */
  static final int STATED_MEDIA = FormMark.bits(AUDIO, VIDEO, BRAILLE, LARGE_PRINT);

  static final int MEDIA =
      STATED_MEDIA | FormMark.bits(TEXT, SCORE, MAP, FormMark.DATA, FormMark.PICTURE);
  static final int CARRIERS =
      FormMark.bits(
          CD,
          VINYL,
          CASSETTE,
          DVD,
          BLURAY,
          VHS,
          FormMark.UHD,
          FormMark.FULL_SCORE,
          FormMark.VOCAL_SCORE);

  static final int KINDS =
      FormMark.bits(
          FormMark.BOOK,
          FormMark.SERIAL,
          FormMark.ARTICLE,
          FormMark.CONFERENCE,
          FormMark.REPORT,
          FormMark.THESIS);

  public boolean has(FormMark mark) {
    return (bits & mark.bit()) != 0;
  }

  public ItemForm with(FormMark mark) {
    return new ItemForm(bits | mark.bit());
  }

  public boolean showsMedium() {
    return (bits & MEDIA) != 0;
  }

  /** Whether it is sound, film, braille or large print. */
  public boolean isSpecialMedium() {
    return (bits & STATED_MEDIA) != 0;
  }

  /** Whether both show a medium, or both a carrier, and they have none in common. */
  public boolean contradicts(ItemForm other) {
    return disjoint(other, MEDIA) || disjoint(other, CARRIERS);
  }

  /** Whether both show a kind of publication, and they have none in common. */
  public boolean isOtherKind(ItemForm other) {
    return disjoint(other, KINDS);
  }

  private boolean disjoint(ItemForm other, int marks) {
    return (bits & marks) != 0 && (other.bits & marks) != 0 && (bits & other.bits & marks) == 0;
  }
}
