package org.doublet.cli.reading;

/** The formats that can be written again, which say what a record's {@link RecordPart}s are. */
public enum OriginalForm {
  /** Each tag with its lines. */
  RIS,
  /** The type and key, each field with the comma before it, and the closing brace. */
  BIBTEX,
  /** Each cell, with its header as the text. */
  TABLE,
  /** The leader and each field: see {@link MarcParts}. */
  MARC,
  /** One part, whose text is the object. */
  JSON_LINES,
  /** One part, whose text is the item. */
  CSL,
  /** A format that is only read, and has no parts. */
  NONE
}
