package org.doublet.cli.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doublet.tools.demo.TrialHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCollectionTest {
  private static final PrintStream QUIET = new PrintStream(OutputStream.nullOutputStream());

  @TempDir Path folder;

  @Test
  void keepsGivenIdsAndRecordsWhoseIdIsMissingOrRepeated() throws IOException {
    List<String> ids = ids(false, save("a.csv", "id,title\n,A\n,A\nx,B\nx,C\ny,D\n"));

    assertThat(ids).hasSize(5).doesNotHaveDuplicates().endsWith("y").doesNotContain("x");
  }

  @Test
  void idsSurviveAnotherOrderAndOtherNames() throws IOException {
    Path a = save("a.csv", "title\nTides\nDunes\n");
    Path b = save("b.csv", "title\nShores\nTides\n");
    for (boolean home : List.of(false, true)) {
      List<String> ids = ids(home, a, b);
      Path renamed = Files.copy(a, folder.resolve("z" + home + ".csv"));

      assertThat(ids(home, b, renamed))
          .containsExactly(ids.get(2), ids.get(3), ids.get(0), ids.get(1));
    }
  }

  @Test
  void idsSurviveAddedRecordsAndFiles() throws IOException {
    Path a = save("a.csv", "id,title\n1,Tides\n,Dunes\n");
    List<String> ids = ids(true, a);
    save("a.csv", "id,title\n,Cliffs\n1,Tides\n,Dunes\n");

    assertThat(ids(true, save("b.csv", "id,title\n1,Shores\n,Dunes\n"), a))
        .endsWith("1", ids.get(1))
        .doesNotHaveDuplicates();
  }

  @Test
  void anIdNeverPassesToAnotherRecord() throws IOException {
    ids(true, save("a.csv", "id,title\n1,Tides\n2,Dunes\n"));

    List<String> renumbered = ids(true, save("a.csv", "id,title\n1,Cliffs\n2,Tides\n"));

    assertThat(renumbered.get(0)).startsWith("1-");
    assertThat(renumbered.get(1)).isEqualTo("1");
    assertThat(ids(true, save("a.csv", "title\nDunes\n"))).containsExactly("2");
  }

  @Test
  void aCorrectedRecordKeepsItsId() throws IOException {
    String header = "id,title,authors,year,pages\n";
    ids(true, save("a.csv", header + "a,Tieds,Berg,1999,1-9\nb,Dunes,Oti,2001,\n"));

    assertThat(ids(true, save("a.csv", header + "a,Tides,Berg,1999,1-9\nb,Dunes,Oti,2001,4\n")))
        .containsExactly("a", "b");
  }

  @Test
  void eachFileIsASourceUnlessItNamesItsOwn() throws IOException {
    Files.createDirectory(folder.resolve("old"));
    List<Path> files =
        List.of(
            save("a.csv", "title\nA"),
            save("old/a.csv", "title\nB"),
            save("b.csv", "title,source\nC,\nD,loc"));
    List<String> sources = new ArrayList<>();
    try (FileCollection collection =
        FileCollection.read(files, Optional.empty(), new IdRegister(), QUIET)) {
      collection.documents().forEach(document -> sources.add("" + document.get("source")));
    }

    assertThat(sources).containsExactly("" + files.get(0), "" + files.get(1), "b.csv", "loc");
  }

  @Test
  void findsFilesByPatternsAndByNamesWithSpaces() throws IOException {
    List<Path> files = List.of(save("my old.csv", ""), save("a.ris", ""), save("b.ris", ""));

    assertThat(TypedPaths.files(List.of(folder + "/my", "old.csv", folder + "/*.ris")))
        .isEqualTo(files);
    assertThatThrownBy(() -> TypedPaths.files(List.of(folder + "/*.ris", folder + "/./a.ris")))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> TypedPaths.files(List.of("" + folder))).hasMessageContaining("folder");
  }

  private List<String> ids(boolean keep, Path... files) {
    List<String> ids = new ArrayList<>();
    try (TrialHome home = TrialHome.open(Optional.of(folder).filter(unused -> keep));
        FileCollection collection = home.read(List.of(files), Optional.empty(), QUIET)) {
      collection.documents().forEach(document -> ids.add("" + document.get("id")));
    }
    return ids;
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
