package org.doublet.cli.reading;

import java.util.List;
import java.util.Map;

/**
 * What a record says beyond the named fields, for writing it in another format.
 *
 * @param unplaced by column or tag: the values whose meaning is not known
 * @param homeMade whether those columns are the user's own, and not a database's
 */
public record FurtherValues(
    Map<ExtraField, List<String>> extras, Map<String, List<String>> unplaced, boolean homeMade) {
  static final FurtherValues NONE = new FurtherValues(Map.of(), Map.of(), false);

  public List<String> get(ExtraField field) {
    return extras.getOrDefault(field, List.of());
  }
}
