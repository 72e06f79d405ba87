package org.doublet.cli.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.doublet.cli.reading.MarcParts;
import org.doublet.cli.reading.RecordPart;

/** The ways to write a MARC record, both in UTF-8. */
enum MarcSyntax {
  ISO_2709,
  XML;

  private static final int LONGEST_FIELD = 9_999;
  private static final int LONGEST_RECORD = 99_999;

  String start() {
    return this == XML
        ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n"
        : "";
  }

  String end() {
    return this == XML ? "</collection>\n" : "";
  }

  String text(List<RecordPart> record) {
    StringBuilder leader = new StringBuilder(record.get(0).value());
    List<RecordPart> fields = record.subList(1, record.size());
    // ASCII is MARC-8 too, XML is always Unicode, and UNIMARC names its encoding elsewhere.
    if (this == ISO_2709
        && !MarcParts.isUnimarc(record)
        && fields.stream().anyMatch(field -> field.value().chars().anyMatch(c -> c > '~'))) {
      leader.setCharAt(MarcParts.CODING_AT, 'a');
    }
    return this == XML ? xml(leader.toString(), fields) : iso2709(leader, fields);
  }

  private static String iso2709(StringBuilder leader, List<RecordPart> fields) {
    StringBuilder directory = new StringBuilder();
    StringBuilder data = new StringBuilder();
    int start = 0;
    for (RecordPart field : fields) {
      String value = StringUtils.replaceChars(field.value(), "\035\036", "  ") + '\036';
      int length = value.getBytes(UTF_8).length;
      if (length > LONGEST_FIELD || !field.name().matches("[ -~]{3}")) {
        throw unfit(fields, "its field " + field.name());
      }
      directory.append(field.name()).append(digits(length, 4)).append(digits(start, 5));
      data.append(value);
      start += length;
    }
    int base = leader.length() + directory.length() + 1;
    if (base + start + 1 > LONGEST_RECORD) {
      throw unfit(fields, "its length");
    }
    leader.replace(0, 5, digits(base + start + 1, 5)).replace(10, 17, "22" + digits(base, 5));
    return leader.replace(20, 22, "45").append(directory) + "\036" + data + "\035";
  }

  private static IllegalArgumentException unfit(List<RecordPart> fields, String what) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "Record %s does not fit ISO 2709, because of %s: write MARCXML, with a name that ends in .xml",
            MarcParts.first(fields, "001"),
            what));
  }

  private static String digits(int number, int width) {
    return StringUtils.leftPad(Integer.toString(number), width, '0');
  }

  private static String xml(String leader, List<RecordPart> fields) {
    StringBuilder xml = new StringBuilder("<record>\n  <leader>" + escaped(leader) + "</leader>\n");
    for (RecordPart field : fields) {
      String tag = " tag=\"" + escaped(field.name()) + "\"";
      if (MarcParts.isControl(field)) {
        xml.append("  <controlfield" + tag + ">" + escaped(field.value()) + "</controlfield>\n");
        continue;
      }
      String indicators = MarcParts.indicators(field);
      xml.append("  <datafield" + tag + " ind1=\"" + escaped(indicators.substring(0, 1)));
      xml.append("\" ind2=\"" + escaped(indicators.substring(1)) + "\">\n");
      for (String subfield : MarcParts.subfields(field)) {
        xml.append("    <subfield code=\"" + escaped(subfield.substring(0, 1)) + "\">");
        xml.append(escaped(subfield.substring(1))).append("</subfield>\n");
      }
      xml.append("  </datafield>\n");
    }
    return xml.append("</record>\n").toString();
  }

  private static String escaped(String text) {
    return StringEscapeUtils.escapeXml10(text).replace("\r", "&#13;");
  }
}
