package org.doublet.tools.solr;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The text files of a Solr configset, as an immutable value to derive variants from. */
public final class Configset {
  private static final String SOLRCONFIG = "solrconfig.xml";
  private static final String SCHEMA = "schema.xml";

  private final Map<String, String> files;

  private Configset(Map<String, String> files) {
    this.files = Map.copyOf(files);
  }

  /** The project's solr-config folder. */
  public static Configset standard() {
    return read(Path.of("solr-config"));
  }

  public static Configset of(String solrconfig, String schema) {
    return new Configset(Map.of(SOLRCONFIG, solrconfig, SCHEMA, schema));
  }

  public static Configset read(Path folder) {
    Map<String, String> files = new HashMap<>();
    Unchecked.run(
        () -> {
          try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
              files.put(folder.relativize(file).toString(), Files.readString(file));
            }
          }
        });
    return new Configset(files);
  }

  public Configset withFile(String name, String text) {
    Map<String, String> changed = new HashMap<>(files);
    changed.put(name, text);
    return new Configset(changed);
  }

  /** Applies an edit, which must change something: a stale one would test the wrong config. */
  public Configset editSolrconfig(UnaryOperator<String> edit) {
    return edit(SOLRCONFIG, edit);
  }

  public Configset editSchema(UnaryOperator<String> edit) {
    return edit(SCHEMA, edit);
  }

  /** Adds elements at the end of solrconfig.xml. */
  public Configset addToSolrconfig(String xml) {
    return editSolrconfig(text -> text.replace("</config>", xml + "\n</config>"));
  }

  /** Adds fields or field types at the end of the schema. */
  public Configset addToSchema(String xml) {
    return editSchema(text -> text.replace("</schema>", xml + "\n</schema>"));
  }

  /** Replaces all that the dedup search component holds: the profile and the other settings. */
  public Configset withDedupSettings(String xml) {
    String component = "(?s)(<searchComponent name=\"dedup\"[^>]*?)(/>|>.*?</searchComponent>)";
    String replacement = "$1>" + Matcher.quoteReplacement(xml) + "</searchComponent>";
    return editSolrconfig(text -> text.replaceFirst(component, replacement));
  }

  /** Removes the elements of solrconfig.xml that an XPath finds. */
  public Configset withoutInSolrconfig(String xpath) {
    return editSolrconfig(xml -> remove(xml, xpath));
  }

  /** The same config for a Solr without Doublet. */
  public Configset withoutPlugin() {
    return withoutInSolrconfig(
            "//*[starts-with(@class, 'org.doublet')] | //arr/str[starts-with(., 'dedup')] | //cache[@name='dedupCache']")
        .editSchema(xml -> remove(xml, "/schema/*[starts-with(@name, 'dedup')]"));
  }

  private static String remove(String xml, String xpath) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(xml)));
      NodeList nodes =
          (NodeList)
              XPathFactory.newDefaultInstance()
                  .newXPath()
                  .evaluate(xpath, document, XPathConstants.NODESET);
      for (int i = 0; i < nodes.getLength(); i++) {
        nodes.item(i).getParentNode().removeChild(nodes.item(i));
      }
      StringWriter text = new StringWriter();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(document), new StreamResult(text));
      return text.toString();
    } catch (IOException
        | ParserConfigurationException
        | SAXException
        | TransformerException
        | XPathExpressionException e) {
      throw new IllegalStateException("Cannot edit solr-config", e);
    }
  }

  /** Writes the files into a folder, over any of the same names. */
  public void writeTo(Path folder) {
    files.forEach((name, text) -> SolrHome.write(folder.resolve(name), text));
  }

  private Configset edit(String name, UnaryOperator<String> edit) {
    String edited = edit.apply(files.get(name));
    if (edited.equals(files.get(name))) {
      throw new IllegalArgumentException("The edit changes nothing in " + name);
    }
    return withFile(name, edited);
  }
}
