package org.doublet.legacy.records;

import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.FormReader;
import org.doublet.profile.CatalogueDetails;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;

/**
 * Format 1 holds values as they were typed, folded past the point where a cataloguer could read
 * them. So a pair with such a record is compared on what format 1 holds of both.
 */
public final class FirstFormat {
  private FirstFormat() {}

  /** Whether the record is of format 1. */
  public static boolean holds(PreparedRecord record) {
    return record.details().partial();
  }

  /** What format 1 holds of a record. */
  public static PreparedRecord of(PreparedRecord record) {
    return holds(record) ? record.asTyped() : reduce(record.asTyped());
  }

  static PreparedRecord reduce(PreparedRecord typed) {
    boolean placed = typed.pages().first() > 0 || !typed.text(Role.VOLUME).isEmpty();
    FormReader form =
        new FormReader()
            .type(typed.text(Role.TYPE))
            .remark(typed.text(Role.EDITION))
            .mark(FormMark.RETRACTED, typed.title().text().startsWith("retracted "))
            .outlet(typed.venue(), typed.text(Role.PUBLISHER), typed.text(Role.DOI), "", placed);
    return typed.reread(
        (role, text) -> role.isAdded() ? "" : text, CatalogueDetails.of(form.form(), true));
  }
}
