package org.doublet.profile;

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
 */
public record CatalogueDetails(
    ItemForm form,
    FoldedTitle otherTitle,
    String editionWords,
    int otherYear,
    int month,
    int prelims,
    boolean brokenMarc) {
  static CatalogueDetails of(ItemForm form) {
    return new CatalogueDetails(form, FoldedTitle.NONE, "", 0, 0, 0, false);
  }
}
