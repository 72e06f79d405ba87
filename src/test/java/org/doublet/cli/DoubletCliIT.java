package org.doublet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.doublet.cli.dedupe.DedupeRun;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar in a folder of its own, with nothing but Java. */
class DoubletCliIT {
  private static final Path JAR = Path.of("target", "doublet-cli.jar");

  @TempDir Path folder;

  @Test
  void runsAlone() throws IOException, InterruptedException {
    Files.copy(JAR, folder.resolve("cli.jar"));
    Files.copy(Dataset.example().folder().resolve("records.jsonl"), folder.resolve("a.jsonl"));
    new DedupeRun(folder)
        .save("b.xml", DedupeRun.sample("marc-holdings.xml"))
        .save("c.bib", DedupeRun.sample("roundtrip.bib"));

    assertThat(
            java(
                0,
                "dedupe a.jsonl b.xml c.bib --level work --out o.mrc --report r.csv --doubtful d.csv"))
        .contains("Total", "Wrote");
    assertThat(folder.resolve("r.csv")).content(UTF_8).contains("b2,b1,false");
    assertThat(java(2, "dedupe gone.ris --out o.ris"))
        .startsWith("There is no file")
        .doesNotContain("Exception");
    assertThat(java(0, "--help")).contains("--decisions");
  }

  @Test
  void eachJarHoldsOnlyItsOwnPart() throws IOException {
    assertThat(entries(JAR))
        .noneMatch(name -> name.matches("org/(apache/solr|doublet/(solr|tools))/.*"));
    assertThat(entries(JAR.resolveSibling("solr-doublet.jar")))
        .noneMatch(name -> name.matches("org/doublet/(cli|api)/.+"));
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private String java(int status, String args) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                "cli.jar"));
    command.addAll(List.of(args.split(" ")));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isEqualTo(status);
    return printed;
  }
}
