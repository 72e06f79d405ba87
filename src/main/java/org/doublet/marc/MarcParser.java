package org.doublet.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.marc4j.MarcJsonReader;
import org.marc4j.MarcPermissiveStreamReader;
import org.marc4j.MarcReader;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcXmlHandler;
import org.marc4j.RecordStack;
import org.marc4j.marc.Record;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Parses the text of a field that holds one record as ISO 2709, MARCXML or MARC-in-JSON. */
public final class MarcParser {
  private static final int LEADER = 24;
  private static final int LENGTH_DIGITS = 5;
  private static final int CODING_AT = 9;
  private static final String[] ESCAPES = {"#29;", "#30;", "#31;"};
  private static final String[] SEPARATORS = {"\u001d", "\u001e", "\u001f"};

  /** Making an XML parser costs more than parsing a record. */
  private static final Queue<XmlParser> IDLE = new ArrayBlockingQueue<>(16);

  private MarcParser() {}

  /** The first record in the text; empty if the text is broken or holds no fields. */
  public static Optional<Record> parse(String text) {
    String start = StringUtils.stripStart(text, " \t\r\n\ufeff");
    try {
      Record record =
          switch (start.isEmpty() ? ' ' : start.charAt(0)) {
            case '<' -> xml(start);
            case '{' -> first(new MarcJsonReader(new StringReader(start)));
            case '[' -> first(new MarcJsonReader(new StringReader(start.substring(1))));
            default -> iso2709(start);
          };
      return Optional.ofNullable(record).filter(read -> !read.getDataFields().isEmpty());
    } catch (IOException | SAXException | RuntimeException broken) {
      // marc4j reports damage by unchecked exceptions of many kinds.
      return Optional.empty();
    }
  }

  private static @Nullable Record first(MarcReader reader) {
    return reader.hasNext() ? reader.next() : null;
  }

  private static @Nullable Record iso2709(String typed) {
    int length = NumberUtils.toInt(StringUtils.left(typed, LENGTH_DIGITS), -1);
    if (length < 0 || typed.length() < LEADER) {
      return null;
    }
    String text = withTerminators(typed);
    byte[] bytes = text.getBytes(UTF_8);
    if (bytes.length != length
        && ISO_8859_1.newEncoder().canEncode(text)
        && text.length() == length) {
      return repaired(text.getBytes(ISO_8859_1)); // Each character stands for one byte.
    }
    boolean marc8 = text.charAt(CODING_AT) != 'a' && text.indexOf('\u001b') >= 0;
    if (bytes.length != length || marc8) {
      return repaired(bytes);
    }
    return first(new MarcStreamReader(new ByteArrayInputStream(bytes), "UTF-8"));
  }

  /** Undoes VuFind's escapes, and trimming, which takes the last terminators for white space. */
  static String withTerminators(String typed) {
    String text =
        typed.indexOf('\u001e') >= 0 ? typed : StringUtils.replaceEach(typed, ESCAPES, SEPARATORS);
    return StringUtils.stripEnd(text, "\r\n\u001d\u001e") + "\u001e\u001d";
  }

  /** Slower, but it converts MARC-8 and finds fields whose stated lengths are off. */
  private static @Nullable Record repaired(byte[] bytes) {
    return first(new MarcPermissiveStreamReader(new ByteArrayInputStream(bytes), true, true));
  }

  private static @Nullable Record xml(String text) throws IOException, SAXException {
    XmlParser idle = IDLE.poll();
    XmlParser parser = idle == null ? new XmlParser() : idle;
    Record record = parser.read(text);
    IDLE.offer(parser);
    return record;
  }

  /** marc4j's own XML reader starts a thread for each text, and would load external entities. */
  private static final class XmlParser extends RecordStack {
    private final XMLReader reader;
    private @Nullable Record first;

    XmlParser() throws SAXException {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      try {
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        reader = factory.newSAXParser().getXMLReader();
      } catch (ParserConfigurationException e) {
        throw new SAXException(e);
      }
      reader.setContentHandler(new MarcXmlHandler(this));
      reader.setErrorHandler(new DefaultHandler());
    }

    synchronized @Nullable Record read(String text) throws IOException, SAXException {
      first = null;
      reader.parse(new InputSource(new StringReader(text)));
      return first;
    }

    @Override
    public synchronized void push(Record record) {
      first = first == null ? record : first;
    }
  }
}
