package org.doublet.check;

import java.util.List;

/** The outcome of a check. The names of the components are those of the reply. */
public record MappingReport(List<FieldFigures> fields, List<Warning> warnings) {
  /**
   * Shares from 0 to 1, each NaN if there was nothing to count.
   *
   * @param filled of the sampled records
   * @param readable of the records that fill the field
   * @param agreement of the pairs
   * @param pairs how many pairs have the field, and are duplicates by their other fields
   */
  public record FieldFigures(
      String field, String role, double filled, double readable, double agreement, int pairs) {}

  /** What is wrong with a field and how to fix it, with the ids of records that show it. */
  public record Warning(String field, String message, List<String> examples) {}
}
