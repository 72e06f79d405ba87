package org.doublet.cli.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.doublet.marc.MarcValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marc4j.MarcJsonWriter;
import org.marc4j.MarcStreamWriter;
import org.marc4j.MarcWriter;
import org.marc4j.MarcXmlWriter;
import org.marc4j.converter.impl.UnicodeToAnsel;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;

class MarcFilesTest {
  private static final MarcFactory MARC = MarcFactory.newInstance();

  @TempDir Path folder;

  @Test
  void readsEverySyntaxAlike() {
    byte[] utf8 = twoRecords(out -> new MarcStreamWriter(out, "UTF-8"));
    String oneALine = new String(utf8, ISO_8859_1).replace("\035", "\035\r\n");
    for (byte[] saved :
        List.of(
            utf8,
            oneALine.getBytes(ISO_8859_1),
            twoRecords(MarcFilesTest::marc8Writer),
            twoRecords(MarcXmlWriter::new),
            twoRecords(MarcJsonWriter::new))) {
      ReadFile file = ReadFile.ofBytes(folder, saved);

      assertThat(file.documents()).extracting(d -> d.get("id")).containsExactly("b1", "b2");
      assertThat(file.compared(1))
          .containsAllEntriesOf(
              ReadFile.fields(
                  "title=Über Küsten | authors=Берг, Анна | year=1999 | lccn=99012345"));
      assertThat(MarcValues.of((String) file.documents().get(1).get("marc")).orElseThrow())
          .containsEntry("lccn", List.of("99012345"));
    }
  }

  @Test
  void namesTheRecordThatIsBroken() {
    byte[] whole = twoRecords(out -> new MarcStreamWriter(out, "UTF-8"));
    byte[] garbled = whole.clone();
    Arrays.fill(garbled, whole.length / 2, whole.length - 1, (byte) 'x');

    assertThatThrownBy(() -> ReadFile.ofBytes(folder, Arrays.copyOf(whole, whole.length - 9)))
        .hasMessageContainingAll("Record 2", "cut off");
    assertThatThrownBy(() -> ReadFile.ofBytes(folder, garbled)).hasMessageContaining("Record 2");
  }

  @Test
  void findsTheRecordsOfAHarvest() {
    ReadFile file =
        ReadFile.ofText(
            folder,
            """
            <OAI-PMH><ListRecords>
            <record><header status="deleted"/></record>
            <record><header/><metadata><m:record xmlns:m="http://www.loc.gov/MARC21/slim">
              <m:datafield tag="245" ind1="0" ind2="0"><m:subfield code="a">Shores</m:subfield></m:datafield>
            </m:record></metadata></record></ListRecords></OAI-PMH>""");

    assertThat(file.documents()).extracting(d -> d.get("title")).containsExactly("Shores");
    assertThat(file.summary().notes()).last().asString().contains("Deleted", "1, such as line 2");
  }

  @Test
  void readsACodePageOnlyWhenItIsNamed() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.write(folder.resolve("a.mrc"), titled("Болота севера".getBytes(cyrillic)));

    assertThatThrownBy(() -> ReadFile.of(file, null)).hasMessageContaining("--encoding");
    assertThat(ReadFile.of(file, cyrillic).compared(0)).containsEntry("title", "Болота севера");
    Files.write(file, titled("Müllers Bären".getBytes(ISO_8859_1)));
    assertThatThrownBy(() -> ReadFile.of(file, null)).hasMessageContaining("--encoding");
    Files.write(file, titled("\350Uber K\350usten".getBytes(ISO_8859_1)));
    assertThat(ReadFile.of(file, cyrillic).compared(0)).containsEntry("title", "Über Küsten");
  }

  @Test
  void readsCharacterReferencesAndPastAStrayByteInTheLeader() {
    byte[] record = titled("The eel&#x2019;s way".getBytes(ISO_8859_1));
    for (int at = 1; at < 24; at++) {
      byte[] stray = record.clone();
      stray[at] = (byte) (at % 2 == 0 ? 0xE9 : 0);

      assertThat(ReadFile.ofBytes(folder, stray).compared(0))
          .containsEntry("title", "The eel’s way");
    }
  }

  @Test
  void readsMnemonicsAndCountsOnlyPublications() {
    ReadFile file =
        ReadFile.ofText(
            folder,
            """
            =LDR  00000nam  2200000 a 4500
            =245  10$aCaf{acute}e {Uuml}ber {dollar}5

            =LDR  00000dam  2200000 a 4500
            =245  10$aWithdrawn

            =LDR  00000ny   2200000   4500
            =852  0\\$aMAIN
            """);

    assertThat(file.documents()).extracting(d -> d.get("title")).containsExactly("Café Über $5");
    assertThat(file.summary().notes())
        .anyMatch(note -> note.startsWith("Deleted"))
        .anyMatch(note -> note.startsWith("Holdings"));
  }

  private static byte[] titled(byte[] title) {
    String field = "00\037a" + new String(title, ISO_8859_1) + "\036";
    return "%05dnam  2200037 a 4500245%04d00000\036%s\035"
        .formatted(38 + field.length(), field.length(), field)
        .getBytes(ISO_8859_1);
  }

  private static MarcWriter marc8Writer(OutputStream out) {
    MarcWriter writer = new MarcStreamWriter(out, "ISO-8859-1");
    writer.setConverter(new UnicodeToAnsel());
    return writer;
  }

  private static byte[] twoRecords(Function<OutputStream, MarcWriter> syntax) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MarcWriter writer = syntax.apply(out);
    for (String id : List.of("b1", "b2")) {
      Record record = MARC.newRecord("00000nam  2200000 a 4500");
      record.addVariableField(MARC.newControlField("001", id));
      record.addVariableField(MARC.newDataField("010", ' ', ' ', "a", "99012345"));
      record.addVariableField(MARC.newDataField("100", '1', ' ', "a", "Берг, Анна"));
      record.addVariableField(MARC.newDataField("245", '1', '0', "a", "Über Küsten /"));
      record.addVariableField(MARC.newDataField("260", ' ', ' ', "c", "1999"));
      writer.write(record);
    }
    writer.close();
    return out.toByteArray();
  }
}
