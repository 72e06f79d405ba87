package org.doublet.tools.dedupe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.doublet.tools.reading.PublicationKind;

/** Writes RIS. Fields without a tag of their own become notes, as Zotero writes them. */
final class RisWriter implements RecordWriter {
  private final Writer out;

  RisWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(JsonNode document) throws IOException {
    CitedRecord record = new CitedRecord(document);
    PublicationKind kind = record.kind();
    List<String> pages = record.pages();
    tag("TY", kind.risCode());
    tag("ID", record.text("id"));
    tag("TI", record.text("title"));
    tags("AU", record.people("authors"));
    tags(kind == PublicationKind.BOOK ? "A3" : "A2", record.people("editors"));
    tag("PY", record.year());
    tag("T2", record.text("venue"));
    tag("T3", record.text("series"));
    tag("VL", record.text("volume"));
    tag("IS", record.text("issue"));
    tag("SP", pages.get(0));
    tags("EP", pages.subList(1, pages.size()));
    tag("ET", record.text("edition"));
    tag("PB", record.text("publisher"));
    tag("M3", record.text("type").equalsIgnoreCase(kind.label()) ? "" : record.text("type"));
    tag("LA", record.text("language"));
    tag("DO", record.text("doi"));
    tags("SN", record.values("isbn"));
    tags("SN", record.values("issn"));
    tag("OP", record.text("original_title"));
    tag("AB", record.text("abstract"));
    tag("AD", record.text("affiliation"));
    tags("KW", record.items("other_keywords"));
    tags("UR", record.items("other_url"));
    tag("DB", record.text("source"));
    note("Part", record.values("part"));
    note("Organization", record.values("organization"));
    note("PMID", record.values("pmid"));
    note("OCLC", record.values("oclc"));
    note("LCCN", record.values("lccn"));
    note("arXiv", record.values("arxiv"));
    tag("N1", record.text("other_notes"));
    out.write("ER  - \r\n\r\n");
  }

  private void note(String label, List<String> values) throws IOException {
    tags("N1", values.stream().map(value -> label + ": " + value).toList());
  }

  private void tags(String tag, List<String> values) throws IOException {
    for (String value : values) {
      tag(tag, value);
    }
  }

  private void tag(String tag, String value) throws IOException {
    if (!value.isEmpty()) {
      out.write(tag + "  - " + value + "\r\n");
    }
  }
}
