package org.doublet.cli.reading;

import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element with all that is in it. Names are without their namespaces.
 *
 * @param text that of its children too
 */
record XmlElement(
    String name,
    long line,
    Map<String, String> attributes,
    String text,
    List<XmlElement> children) {
  private static final int DEEPEST = 100;

  /** Markup inside a value, in EndNote and PubMed. */
  private static final Set<String> INLINE = Set.of("style", "i", "b", "u", "sub", "sup", "math");

  /**
   * Visits the outermost elements with these names, without loading a DTD or an entity.
   *
   * @param skipped the lines before the text
   */
  static void forEach(Reader text, long skipped, Set<String> names, Consumer<XmlElement> visitor)
      throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    XMLStreamReader xml = factory.createXMLStreamReader(text);
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && names.contains(xml.getLocalName())) {
        visitor.accept(read(xml, skipped, 0));
      }
    }
  }

  private static XmlElement read(XMLStreamReader xml, long skipped, int depth)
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
        XmlElement child = read(xml, skipped, depth + 1);
        text.append(child.text());
        if (!INLINE.contains(child.name())) {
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

  String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  boolean has(String child) {
    return all(child).findAny().isPresent();
  }

  Stream<XmlElement> all(String child) {
    return children.stream().filter(element -> element.name().equals(child));
  }

  /** The text of the first child with this name, or "". */
  String textOf(String child) {
    return all(child).map(element -> element.text().strip()).findFirst().orElse("");
  }
}
