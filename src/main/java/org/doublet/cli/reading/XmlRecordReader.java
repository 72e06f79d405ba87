package org.doublet.cli.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;

/** Finds MARCXML, EndNote, PubMed, MODS and Dublin Core records, also in OAI-PMH or SRU. */
final class XmlRecordReader {
  private static final Set<String> RECORDS =
      Set.of("record", "PubmedArticle", "PubmedBookArticle", "mods", "dc");

  private final FileSummary summary;
  private final Consumer<RawRecord> records;
  private int found;

  private XmlRecordReader(FileSummary summary, Consumer<RawRecord> records) {
    this.summary = summary;
    this.records = records;
  }

  static void read(InputBytes input, FileSummary summary, Consumer<RawRecord> records)
      throws IOException {
    XmlRecordReader reader = new XmlRecordReader(summary, records);
    long skipped = 0;
    try (BufferedReader text = input.text()) {
      // The parser allows nothing before the declaration.
      text.mark(1);
      for (int c = text.read(); Character.isWhitespace(c); c = text.read()) {
        skipped += c == '\n' ? 1 : 0;
        text.mark(1);
      }
      text.reset();
      XmlElement.forEach(text, skipped, RECORDS, element -> reader.find(element, ""));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      if (reader.found == 0 && input.head().matches("(?is)\\s*<(?:!doctype )?html.*")) {
        throw unknown();
      }
      long line = skipped + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
      throw RawRecord.fault(
          line, String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
    if (reader.found == 0) {
      throw unknown();
    }
  }

  private static UnknownFormatException unknown() {
    return new UnknownFormatException("This XML holds no known records. " + FileFormat.KNOWN);
  }

  /** Reads the records in an element, given the id in its OAI-PMH header or "". */
  private void find(XmlElement element, String harvestId) {
    if (element.has("leader") || element.has("datafield")) {
      emit("MARCXML", MarcParts.record(element.line(), marc(element), summary));
    } else if (element.name().startsWith("Pubmed")) {
      emit("PubMed", XmlFlattener.pubmed(element));
    } else if (element.name().equals("mods")) {
      emit("MODS", XmlFlattener.mods(element, harvestId));
    } else if (element.name().matches("dc|qualifieddc|thesis")) {
      emit("Dublin Core", XmlFlattener.dublinCore(element, harvestId));
    } else if (isEndNote(element)) {
      emit("EndNote", XmlFlattener.endNote(element));
    } else if (element.all("header").noneMatch(h -> h.attribute("status").equals("deleted"))) {
      int before = found;
      String id =
          element.all("header").map(h -> h.textOf("identifier")).findFirst().orElse(harvestId);
      element.children().forEach(child -> find(child, id));
      if (element.name().equals("record") && found == before) {
        summary.warn("Empty or unknown records, which were left out", "line " + element.line());
      }
    } else {
      summary.warn("Deleted records, which were left out", "line " + element.line());
    }
  }

  /** DataCite's XML has titles and contributors too. */
  private static boolean isEndNote(XmlElement element) {
    return element.name().equals("record")
        && (element.has("titles") || element.has("ref-type") || element.has("contributors"));
  }

  private void emit(String origin, RawRecord record) {
    found++;
    summary.origin(origin);
    records.accept(record);
  }

  private static List<RecordPart> marc(XmlElement element) {
    List<RecordPart> parts = new ArrayList<>();
    parts.add(MarcParts.leader(element.all("leader").map(XmlElement::text).findFirst().orElse("")));
    for (XmlElement child : element.children()) {
      String tag = child.attribute("tag");
      if (child.name().equals("leader") || tag.equals(MarcParts.LEADER)) {
        continue;
      } else if (tag.isEmpty()) {
        throw RawRecord.fault(child.line(), "this " + child.name() + " has no tag");
      }
      StringBuilder value = new StringBuilder();
      if (child.name().equals("controlfield")) {
        value.append(child.text());
      } else {
        value.append(letter(child, "ind1")).append(letter(child, "ind2"));
        for (XmlElement subfield : child.children()) {
          value.append(MarcParts.DELIMITER).append(letter(subfield, "code"));
          value.append(subfield.text());
        }
      }
      parts.add(MarcParts.field(tag, value.toString()));
    }
    return parts;
  }

  private static char letter(XmlElement element, String attribute) {
    return StringUtils.defaultIfEmpty(element.attribute(attribute), " ").charAt(0);
  }
}
