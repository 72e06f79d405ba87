package org.doublet.cli.reading;

/**
 * A piece of a record in its file's own terms: a tag, a field or a cell.
 *
 * @param name "" for syntax that says nothing of the publication
 * @param text the piece as it was typed, where its name and value do not say all
 * @param field the field of solr-config or the piece of one that it was read into, or ""
 */
public record RecordPart(String name, String value, String text, String field) {
  public RecordPart(String name, String value, String text) {
    this(name, value, text, "");
  }

  /** Text that is only to be written again. */
  public static RecordPart syntax(String text) {
    return new RecordPart("", "", text);
  }

  public RecordPart readInto(String other) {
    return new RecordPart(name, value, text, other);
  }

  public RecordPart with(String otherValue, String otherText) {
    return new RecordPart(name, otherValue, otherText, field);
  }
}
