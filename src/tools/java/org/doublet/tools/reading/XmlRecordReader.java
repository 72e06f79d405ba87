package org.doublet.tools.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;

/** Reads MARCXML, also inside an OAI-PMH or SRU response, and EndNote XML. */
final class XmlRecordReader {
  private static final MarcFactory MARC = MarcFactory.newInstance();
  private static final int LEADER = 24;
  private static final int DEEPEST = 100;

  /** EndNote's lists, whose items are known by the list's name. */
  private static final Set<String> ITEMS = Set.of("author", "keyword", "url");

  private record XmlElement(
      String name,
      long line,
      Map<String, String> attributes,
      String text,
      List<XmlElement> children) {
    boolean has(String child) {
      return children.stream().anyMatch(element -> element.name().equals(child));
    }

    char letter(String attribute) {
      return (attributes.getOrDefault(attribute, "") + " ").charAt(0);
    }
  }

  private final FileSummary summary;
  private final Consumer<RawRecord> records;

  private XmlRecordReader(FileSummary summary, Consumer<RawRecord> records) {
    this.summary = summary;
    this.records = records;
  }

  static void read(InputBytes input, FileSummary summary, Consumer<RawRecord> records)
      throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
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
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("record")) {
          reader.find(element(xml, skipped, 0));
        }
      }
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      long line = skipped + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
      throw RawRecord.fault(line, e.getMessage().replaceFirst("(?s).*Message: ", ""));
    }
    if (summary.records() == 0) {
      throw new IllegalArgumentException(
          "This XML holds no MARC or EndNote records. " + FileFormat.KNOWN);
    }
  }

  private static XmlElement element(XMLStreamReader xml, long skipped, int depth)
      throws XMLStreamException {
    String name = xml.getLocalName();
    long line = skipped + xml.getLocation().getLineNumber();
    if (depth > DEEPEST) {
      throw RawRecord.fault(line, "the elements are nested too deeply");
    }
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    StringBuilder text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        XmlElement child = element(xml, skipped, depth + 1);
        if (child.name().equals("style")) {
          text.append(child.text());
        } else {
          children.add(child);
        }
      } else if (xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
        throw RawRecord.fault(line, "the entity &" + xml.getLocalName() + "; is not read");
      } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    return new XmlElement(name, line, attributes, text.toString(), children);
  }

  private void find(XmlElement element) {
    if (element.has("leader") || element.has("datafield")) {
      summary.origin("MARCXML");
      records.accept(MarcFileReader.of(element.line(), marc(element)));
    } else if (element.has("titles") || element.has("ref-type") || element.has("contributors")) {
      summary.origin("EndNote");
      RawRecord record = new RawRecord(element.line(), "endnote");
      element.children().forEach(child -> addEndNote(record, "", child));
      records.accept(record);
    } else {
      int before = summary.records();
      element.children().forEach(this::find);
      if (element.name().equals("record") && summary.records() == before) {
        summary.warn("Deleted or empty records, which were left out", "line " + element.line());
      }
    }
  }

  private static Record marc(XmlElement element) {
    Record record = MARC.newRecord();
    for (XmlElement child : element.children()) {
      String tag = child.attributes().getOrDefault("tag", "");
      if (child.name().equals("leader")) {
        record.setLeader(MARC.newLeader(StringUtils.rightPad(child.text(), LEADER)));
      } else if (tag.isEmpty()) {
        throw RawRecord.fault(child.line(), "this " + child.name() + " has no tag");
      } else if (child.name().equals("controlfield")) {
        record.addVariableField(MARC.newControlField(tag, child.text()));
      } else {
        DataField field = MARC.newDataField(tag, child.letter("ind1"), child.letter("ind2"));
        child
            .children()
            .forEach(sub -> field.addSubfield(MARC.newSubfield(sub.letter("code"), sub.text())));
        record.addVariableField(field);
      }
    }
    return record;
  }

  private static void addEndNote(RawRecord record, String parent, XmlElement element) {
    String name = ITEMS.contains(element.name()) && !parent.isEmpty() ? parent : element.name();
    if (name.equals("ref-type")) {
      record.add(name, element.attributes().getOrDefault("name", element.text()));
    } else if (element.children().isEmpty()) {
      record.add(name, StringUtils.normalizeSpace(element.text()));
    }
    element.children().forEach(child -> addEndNote(record, element.name(), child));
  }
}
