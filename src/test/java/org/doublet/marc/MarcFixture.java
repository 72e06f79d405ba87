package org.doublet.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.marc4j.MarcJsonWriter;
import org.marc4j.MarcStreamWriter;
import org.marc4j.MarcWriter;
import org.marc4j.MarcXmlWriter;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;

/** Small MARC records, and the forms in which a Solr field holds them. */
public final class MarcFixture {
  private static final MarcFactory FACTORY = MarcFactory.newInstance();

  private MarcFixture() {}

  /** A book from lines such as "245 $aTitle$bsubtitle" or "008 data". */
  public static Record book(String... lines) {
    return record("am", lines);
  }

  /** A record with a type and a level, as its leader codes them. */
  public static Record record(String typeAndLevel, String... lines) {
    Record record = FACTORY.newRecord("00000n" + typeAndLevel + " a2200000 a 4500");
    for (String line : lines) {
      String tag = line.substring(0, 3);
      if (tag.startsWith("00")) {
        record.addVariableField(FACTORY.newControlField(tag, line.substring(4)));
        continue;
      }
      DataField field = FACTORY.newDataField(tag, ' ', line.charAt(3));
      for (String subfield : line.substring(5).split("\\$", -1)) {
        field.addSubfield(FACTORY.newSubfield(subfield.charAt(0), subfield.substring(1)));
      }
      record.addVariableField(field);
    }
    return record;
  }

  /** ISO 2709 plain, trimmed and as VuFind escapes it, then MARCXML and MARC-in-JSON. */
  public static List<String> serialisations(Record record) {
    String binary = write(record, out -> new MarcStreamWriter(out, "UTF-8"));
    return List.of(
        binary,
        binary.trim(),
        binary.replace("\u001d", "#29;").replace("\u001e", "#30;").replace("\u001f", "#31;"),
        write(record, out -> new MarcXmlWriter(out, "UTF-8")),
        json(record));
  }

  public static String json(Record record) {
    return write(record, out -> new MarcJsonWriter(out, MarcJsonWriter.MARC_IN_JSON));
  }

  private static String write(Record record, Function<OutputStream, MarcWriter> format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MarcWriter writer = format.apply(bytes);
    writer.write(record);
    writer.close();
    return bytes.toString(UTF_8);
  }
}
