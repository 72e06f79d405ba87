package org.doublet.cli.writing;

import java.io.IOException;
import java.io.Writer;

/** Writes one file in one format. */
public interface RecordWriter {
  /** May go through the records twice. Asides are among them. */
  void write(Iterable<KeptRecord> records, Writer out) throws IOException;
}
