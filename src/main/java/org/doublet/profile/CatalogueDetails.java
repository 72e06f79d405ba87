package org.doublet.profile;

import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.ItemForm;
import org.doublet.text.FoldedTitle;

/**
 * What a cataloguer's reading finds besides the values of the roles. An unknown number is 0.
 *
 * @param otherTitle the title in a second script
 * @param editionWords what the edition statement says besides its number
 * @param otherYear a year of copyright or printing
 * @param prelims the pages numbered in Roman numerals
 * @param brokenMarc whether the record has a MARC field that could not be read
 * @param partial whether the record was stored before there was a cataloguer's reading
 */
public record CatalogueDetails(
    ItemForm form,
    FoldedTitle otherTitle,
    String editionWords,
    int otherYear,
    int month,
    int prelims,
    boolean brokenMarc,
    boolean partial) {
  /** Of a record that shows nothing. */
  public static final CatalogueDetails NONE = of(ItemForm.UNKNOWN, false);

  /** A form and nothing else. */
  public static CatalogueDetails of(ItemForm form, boolean partial) {
    return new CatalogueDetails(form, FoldedTitle.NONE, "", 0, 0, 0, false, partial);
  }

  CatalogueDetails with(FormMark mark) {
    return new CatalogueDetails(
        form.with(mark), otherTitle, editionWords, otherYear, month, prelims, brokenMarc, partial);
  }
}
