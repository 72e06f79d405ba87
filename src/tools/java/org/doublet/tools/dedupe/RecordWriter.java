package org.doublet.tools.dedupe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

/** Writes Solr documents in one format. */
interface RecordWriter {
  void write(JsonNode document) throws IOException;
}
