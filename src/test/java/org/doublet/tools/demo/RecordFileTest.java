package org.doublet.tools.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.doublet.tools.solr.Json;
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
        "{\"id\":7,\"title\":\"Über Sätze\",\"authors\":\"Gödel, Kurt\",\"year\":1931,\"doi\":null}\n\n",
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
    assertThat(RecordFile.read(save(CSV.getBytes(encoding)), null).documents())
        .containsExactly(GOEDEL);
  }

  @Test
  void asksForTheCodePageInsteadOfGuessing() throws IOException {
    Path file = save(CSV.getBytes(WINDOWS));

    assertThatThrownBy(() -> RecordFile.read(file, null))
        .hasMessageContainingAll("Line 2", "--encoding");
    assertThat(RecordFile.read(file, WINDOWS).documents()).containsExactly(GOEDEL);
  }

  @Test
  void acceptsDamageThatAnEarlierProgramSaved() throws IOException {
    assertThat(read("{\"title\":\"S\uFFFDtze\"}").documents().get(0))
        .containsEntry("title", "S\uFFFDtze");
  }

  @Test
  void keepsRecordsWhoseIdIsMissingOrRepeated() throws IOException {
    Upload upload = read("id,title\n,A\nx,B\nx,C\nx-3,D\n");

    assertThat(upload.documents())
        .extracting(d -> d.get("id"))
        .containsExactly("record-1", "x", "x-3x", "x-3");
    assertThat(upload.notes()).singleElement().asString().contains("repeated ones: 2");
  }

  @Test
  void storesUnknownColumnsAndSaysSo() throws IOException {
    Upload upload = read("id,title,Shelf mark,journal\n1,A,QA76,Mind\n");

    assertThat(upload.documents())
        .containsExactly(
            Map.of("id", "1", "title", "A", "other_shelf_mark", "QA76", "venue", "Mind"));
    assertThat(upload.notes())
        .containsExactly("Read journal as venue.", "Stored but not compared: other_shelf_mark.");
  }

  @Test
  void pointsOutWhatASpreadsheetAddedOrSpoilt() throws IOException {
    assertThat(read("id,title,isbn\n1,A,9.78E+12\nTotal,,\n").notes())
        .containsExactly(
            "Records without a title: 1, such as Total.",
            "Records with a number that a spreadsheet rounded: 1, such as 1.");
  }

  @Test
  void namesTheCauseWhenAFileIsUnusable() {
    assertThatThrownBy(() -> read(" \n")).hasMessageContaining("empty");
    assertThatThrownBy(() -> read("name,price\nTea,3")).hasMessageContaining("column named title");
    assertThatThrownBy(() -> read("{\"title\":\"A\"}\n{\"title\":}"))
        .hasMessageContaining("Line 2");
    assertThatThrownBy(() -> read("[{\"title\":\"A\"},3]")).hasMessageContaining("Record 2");
    assertThatThrownBy(() -> RecordFile.read(folder.resolve("gone"), null))
        .hasMessageContaining("no file");
  }

  @Test
  void damagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
    Random random = new Random(1);
    String marks = "{}[]\",:;\n\0 1e";
    int refused = 0;
    for (int round = 0; round < 500; round++) {
      StringBuilder text =
          new StringBuilder(round % 2 == 0 ? CSV : Json.write(new TreeMap<>(GOEDEL)));
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
      }
      try {
        assertThat(read(text.toString()).documents()).allMatch(d -> d.containsKey("id"));
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageStartingWith("Cannot read");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }

  private Upload read(String text) throws IOException {
    return RecordFile.read(save(text.getBytes(UTF_8)), null);
  }

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("records.txt"), bytes);
  }
}
