package org.doublet.profile;

/**
 * What a profile says about one Solr field.
 *
 * @param name the Solr field
 * @param declared whether the admin named the field; a default need not exist in the schema
 * @param slot where a prepared record keeps the value; the fields of one role share a slot
 */
public record FieldSpec(
    String name,
    ValueKind kind,
    Role role,
    MergeRule merge,
    boolean declared,
    FieldComparison comparison,
    int slot) {

  /** Whether scorers look at this field. */
  public boolean compared() {
    return kind != ValueKind.NONE && role != Role.SUBTITLE && role != Role.ORIGINAL_TITLE;
  }

  /** Whether the field's value goes into a record's keys or stored features. */
  public boolean isStored() {
    return kind != ValueKind.NONE || role == Role.SOURCE || role == Role.MARC;
  }
}
