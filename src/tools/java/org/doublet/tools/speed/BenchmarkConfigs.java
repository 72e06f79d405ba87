package org.doublet.tools.speed;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.doublet.tools.solr.Configset;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The two configurations under test. They differ in nothing but the plugin. */
final class BenchmarkConfigs {
  private static final String GROUP_FIELD =
      """
      <fieldType name="group_key" class="solr.StrField" docValues="true"/>
      <field name="%s" type="group_key" indexed="true" stored="false"/>"""
          .formatted(SyntheticCollection.GROUP_FIELD);

  private BenchmarkConfigs() {}

  /** solr-config without the query result cache, and opening searchers only when told to. */
  static Configset doublet() {
    return Configset.standard()
        .addToSchema(GROUP_FIELD)
        .editSolrconfig(xml -> remove(xml, "//queryResultCache | //autoSoftCommit"));
  }

  static Configset stock() {
    String plugin = "//*[starts-with(@class, 'org.doublet')] | //arr/str[starts-with(., 'dedup')]";
    return doublet()
        .editSolrconfig(xml -> remove(xml, plugin))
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
}
