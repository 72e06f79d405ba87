package org.doublet.cli.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFileTest {
  private static final String CSV = "id,title,authors,year\n7,Über Sätze,\"Gödel, Kurt\",1931\n";
  private static final Map<String, Object> GOEDEL =
      Map.of("id", "7", "title", "Über Sätze", "authors", List.of("Gödel, Kurt"), "year", "1931");
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CSV,
        "id,title,authors,year\n7,U\u0308ber Sa\u0308tze,\"Go\u0308del, Kurt\",1931\n",
        "\uFEFFTitle\r\n\r\nID;Title;Author;Publication Year\r\n;;;\r\n7; Über Sätze ;Gödel, Kurt;1931",
        "id\ttitle\tcreator\tdate\n7\tÜber Sätze\tGödel, Kurt\t1931\n",
        "{\"id\":7,\"title\":\"Über Sätze\",\"authors\":\"Gödel, Kurt\",\"year\":1931,\"doi\":null,\"pages\":NaN}\n\n",
        "[{\"id\":\"7\",\"Title\":[\"Über Sätze\"],\"issued\":{\"date-parts\":[[1931]]},"
            + "\"author\":[{\"given\":\"Kurt\",\"family\":\"Gödel\"}]},]",
        "{\"response\":{\"docs\":[{\"id\":\"7\",\"title\":\"Über Sätze\",\"year\":\"1931\","
            + "\"authors\":[{\"name\":\"Gödel, Kurt\"}]}]}}"
      })
  void readsTheSameRecordHoweverItIsLaidOut(String text) throws IOException {
    assertThat(read(text).documents()).containsExactly(GOEDEL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE"})
  void recognisesUtf16(String encoding) throws IOException {
    assertThat(ReadFile.of(save(CSV.getBytes(encoding)), null).documents()).containsExactly(GOEDEL);
  }

  @Test
  void asksForTheCodePageInsteadOfGuessing() throws IOException {
    Path file = save(CSV.getBytes(WINDOWS));

    assertThatThrownBy(() -> ReadFile.of(file, null))
        .hasMessageContainingAll("Line 2", "--encoding");
    assertThat(ReadFile.of(file, WINDOWS).documents()).containsExactly(GOEDEL);
  }

  @Test
  void acceptsDamageThatAnEarlierProgramSaved() throws IOException {
    assertThat(read("{\"title\":\"S\uFFFDtze\"}").documents().get(0))
        .containsEntry("title", "S\uFFFDtze");
  }

  @Test
  void aCodePageLeavesUnicodeFilesAlone() throws IOException {
    assertThat(ReadFile.of(save(CSV.getBytes(UTF_8)), WINDOWS).documents()).containsExactly(GOEDEL);
  }

  @Test
  void unpacksGzipAndSeesWhenItIsCutOff() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(CSV.getBytes(UTF_8));
    }

    assertThat(ReadFile.ofBytes(folder, packed.toByteArray()).documents()).containsExactly(GOEDEL);
    assertThatThrownBy(() -> ReadFile.ofBytes(folder, Arrays.copyOf(packed.toByteArray(), 40)))
        .hasMessageContaining("cut off");
  }

  @Test
  void storesUnknownColumnsAndSaysSo() throws IOException {
    ReadFile file = read("id,title,Shelf mark,journal\n1,A,QA76,Mind\n");

    assertThat(file.documents())
        .containsExactly(
            Map.of("id", "1", "title", "A", "other_shelf_mark", "QA76", "venue", "Mind"));
    assertThat(file.summary().notes())
        .containsExactly(
            "Compared: title, journal as venue.",
            "Stored but not compared: id, Shelf mark as other_shelf_mark.");
  }

  @Test
  void pointsOutWhatASpreadsheetAddedOrSpoilt() throws IOException {
    assertThat(read("id,title,isbn\n1,A,9.78E+12\nTotal,,\n2,B\n").summary().notes())
        .contains(
            "Records without a title: 1, such as line 3.",
            "Rows with fewer cells than the header: 1, such as line 4.",
            "Records with a number that a spreadsheet rounded: 1, such as line 2.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"30922926", "30922926.0", "30,922,926", "30.922.926", "PMID:\u00A030922926"})
  void neverTakesPartOfANumberForAnIdentifier(String pmid) throws IOException {
    String table = "Lens ID;Title;PMID;Start Page;End Page\n1;A;%s;307.0;1,356\n2;B;3.09E+07;;\n";
    ReadFile file = read(table.formatted(pmid));

    assertThat(file.compared(0))
        .containsEntry("pmid", "30922926")
        .containsEntry("pages", "307-1356");
    assertThat(file.summary().notes()).last().asString().contains("rounded", "line 3");
  }

  @Test
  void readsEachOfTwoPastedTablesByItsOwnHeader() throws IOException {
    String second = "\uFEFFYear,Author,ID,Title,DOI\n1931,\"Gödel, Kurt\",7,Über Sätze,\n";

    assertThat(read(CSV + second + CSV).documents()).containsExactly(GOEDEL, GOEDEL, GOEDEL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title;Year;Authors\nA;1999;B\n",
        "\"Title\";\"Year\"\n\"A\";\"1999\"\n",
        "Name,Year,Authors,Volume\nA,1999,B,3\n",
        "TY  - JOUR\nTI  - A\nER  - \n",
        "@book{a,\n title={A}}\n",
        "{\"title\":\"A\"}\n"
      })
  void refusesWhatElseIsPastedBelowATable(String pasted) {
    assertThatThrownBy(() -> read(CSV + pasted)).hasMessageContaining("Line 3");
  }

  @Test
  void knowsAPastedHeaderThatIsSparseOrOdd() throws IOException {
    assertThat(
            read(CSV + "Title,Shelf\nB,QA\n2020,Year,Title,Author\n5,1999,C,D\n6,2001,Title,E\n")
                .documents())
        .extracting(document -> document.get("title"))
        .containsExactly("Über Sätze", "B", "C", "Title");
    assertThat(read(CSV + "Shelf,Title\nQA,B\n").summary().notes())
        .anyMatch(note -> note.contains("another table: 1, such as line 3"));
  }

  @Test
  void takesSourceForTheJournalOnlyWhereNothingElseCouldBe() throws IOException {
    assertThat(read("Title,Source,Volume\nA,Mind,3").documents().get(0))
        .containsEntry("venue", "Mind");
    assertThat(read("Title,Source,Volume,Venue\nA,pubmed,3,").documents().get(0))
        .containsEntry("source", "pubmed");
    assertThat(read("{\"title\":\"A\",\"source\":\"pubmed\",\"volume\":3}").documents().get(0))
        .containsEntry("source", "pubmed");
  }

  @Test
  void namesTheLineOfABadRecord() {
    String ris = "TY  - JOUR\nTI  - A\nER  - \n\n";
    String bibtex = "@book{a,\n title = {A}\n}\n\n";
    for (String text :
        List.of(
            ris + "TY  - JOUR\nTI  - B",
            ris + "PMID- 12\nTI  - B",
            ris + CSV,
            bibtex + "@book{b, title = {B}\n\n@book{c, title = {C}}",
            bibtex + "@book{b, title = {B} year = {1999}}",
            "\n\n\n@book{b, title = {B}},\n year = {1999}}",
            CSV + "\n\n8,\"B,C,1999\n",
            "<xml>\n<records>\n<record>\n<titles>\n</record>")) {
      assertThatThrownBy(() -> read(text))
          .as(text)
          .hasMessageContainingAll("records.txt", "Line 5");
    }
  }

  @Test
  void neverLoadsAnExternalEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "Elsewhere");
    String record = "<xml><record><titles><title>A &e;</title></titles></record></xml>";
    String entity = "<!DOCTYPE xml [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";

    assertThatThrownBy(() -> read(entity + record)).hasMessageContainingAll("Line 1", "entity");
    // This file is no DTD, so loading it would fail.
    String dtd = "<!DOCTYPE xml SYSTEM '" + other.toUri() + "'>";
    assertThat(read(dtd + record.replace("&e;", "")).documents()).hasSize(1);
  }

  @Test
  void aQuotationMarkInPlainTsvIsText() throws IOException {
    String header = "Title\tAuthors\tYear\n";
    String plain = "\"Big data\" in practice\tYed, Y\t2001\n\"Open end\tZed, Z\t2002\n";
    String quoted = "\"Two\nlines\"\tYed, Y\t2001\n";

    assertThat(read(header + plain).documents())
        .extracting(document -> document.get("title"))
        .containsExactly("\"Big data\" in practice", "\"Open end");
    assertThat(read(header + quoted).documents()).hasSize(1);
    assertThatThrownBy(() -> read(header + quoted + plain)).hasMessageContaining("quoted cell");
  }

  @Test
  void namesTheCauseWhenAFileIsUnusable() {
    assertThatThrownBy(() -> read(" \n")).hasMessageContaining("empty");
    assertThatThrownBy(() -> read("name,price\nTea,3"))
        .hasMessageContainingAll("unknown", "MARC 21", "RIS", "column named title");
    assertThatThrownBy(() -> read("<html><p>Log in</p></html>"))
        .hasMessageContaining("EndNote XML");
    assertThatThrownBy(() -> read("Title,Year,Title\nA,1999,B"))
        .hasMessageContaining("two columns");
    assertThatThrownBy(() -> read("TITLE,A\nAUTHOR NAMES,B\n")).hasMessageContaining("by column");
    assertThatThrownBy(() -> read("{\"title\":\"A\"}\n{\"title\":}"))
        .hasMessageContaining("Line 2");
    assertThatThrownBy(() -> read("[{\"title\":\"A\"},3]")).hasMessageContaining("Record 2");
    assertThatThrownBy(() -> ReadFile.of(folder.resolve("gone"), null))
        .hasMessageContaining("no file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"name\":\"A paper\",\"sections\":[{\"title\":\"One\"},{\"title\":\"Two\"}]}",
        "{\"doi\":\"10.1/a\",\"references\":[{\"title\":\"One\"}]}",
        "{\"books\":[{\"title\":\"One\"}],\"articles\":[{\"title\":\"Two\"}]}"
      })
  void refusesJsonOfAnUnknownShape(String json) {
    assertThatThrownBy(() -> read(json)).hasMessageContainingAll("Cannot read", "JSON");
  }

  private ReadFile read(String text) throws IOException {
    return ReadFile.of(save(text.getBytes(UTF_8)), null);
  }

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("records.txt"), bytes);
  }
}
