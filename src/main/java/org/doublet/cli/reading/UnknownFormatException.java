package org.doublet.cli.reading;

/** A file holds nothing that is known as records, as opposed to broken ones. */
public final class UnknownFormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  UnknownFormatException(String message) {
    super(message);
  }
}
