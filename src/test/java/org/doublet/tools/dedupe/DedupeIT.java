package org.doublet.tools.dedupe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.demo.TrialHome;
import org.doublet.tools.demo.TrialSolr;
import org.doublet.tools.solr.SolrProcess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DedupeIT {
  private static final String CSV =
      """
      ID,Title,Author,Journal,Year,Volume,Pages
      c1,Computing Machinery and Intelligence,A. M. Turing,Mind,1950,59,433-460
      c2,=Random Forests,Leo Breiman,Machine Learning,2001,45,5-32
      """;
  private static final String RIS =
      """
      TY  - JOUR
      ID  - r1
      TI  - Computing machinery and intelligence.
      AU  - Turing, Alan
      JO  - Mind
      PY  - 1950
      VL  - 59
      SP  - 433
      DO  - 10.1093/mind/LIX.236.433
      ER  -
      """;

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(printed, true, UTF_8);

  @TempDir Path folder;

  @BeforeEach
  void saveInputs() throws IOException {
    Files.writeString(folder.resolve("a.csv"), CSV);
    Files.writeString(folder.resolve("b.ris"), RIS);
    Files.writeString(folder.resolve("c.bib"), "@book{b1, title = {Deep Learning}, year = 2016}");
  }

  @Test
  void mergesFilesAndThenAppliesADecisionFromItsHome() throws IOException {
    dedupe("a.csv b.ris c.bib --out out.jsonl --report report.csv --home home");

    List<JsonNode> merged = Dataset.jsonLines(folder.resolve("out.jsonl"));
    assertThat(merged).extracting(d -> d.path("id").asText()).containsExactly("c1", "c2", "b1");
    assertThat(merged.get(0).fieldNames())
        .toIterable()
        .containsOnly(
            "id", "title", "authors", "year", "venue", "volume", "pages", "source", "type", "doi");
    assertThat(Files.readString(folder.resolve("report.csv")))
        .containsSubsequence(
            "file,position,id,group,kept,",
            "a.csv,1,c1,c1,true,2,",
            "a.csv,2,c2,c2,true,3,'=Random",
            "b.ris,1,r1,c1,false,1,",
            "c.bib,1,b1,b1,true,1,");
    assertThat(printed.toString(UTF_8).replaceAll(" +", " "))
        .containsSubsequence(
            "b.ris 1 1 0", "Total 4 1 3", "a.csv and b.ris: 1", "0 pairs are in doubt");

    try (TrialHome home = TrialHome.open(Optional.of(folder.resolve("home")));
        TrialSolr solr =
            TrialSolr.start(
                home,
                SolrProcess.Options.defaults().withJvmFlags("-XX:TieredStopAtLevel=1"),
                Optional.empty(),
                out)) {
      solr.core()
          .post("/dedup/decisions", List.of(Map.of("a", "c1", "b", "r1", "duplicate", false)));
      assertThatThrownBy(() -> dedupe("a.csv --out out.jsonl --home home"))
          .hasMessageContaining("in use by a running demo");
    }
    Files.move(folder.resolve("b.ris"), folder.resolve("renamed.txt"));
    dedupe("renamed.txt a.csv --out out.csv --home home");

    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .extracting(row -> row.split(",")[0])
        .containsExactly("id", "r1", "c1", "c2");
    assertThat(folder.resolve("out.csv")).content().contains(",'=Random");
    assertThat(folder.resolve("a.csv")).hasContent(CSV);
  }

  @Test
  void neverOverwritesAnInputAndWritesNothingOnAMistake() throws IOException {
    Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("a.csv"));
    Files.writeString(folder.resolve("cut.ris"), RIS.replace("ER  -", ""));
    Map.of(
            "a.csv --out a.csv", "would overwrite",
            "a.csv --out out.ris --report link.csv", "would overwrite",
            "a.csv --out out.csv --report ./out.csv", "same file",
            "a.csv --out out.xlsx", ".jsonl, .csv, .ris or .bib",
            "a.csv --out no/out.csv", "folder that exists",
            "a.csv --out out.csv --home b.ris", "as the home",
            "a.csv", "--out",
            "--out out.csv", "FILE",
            "a.csv cut.ris --out out.csv", "cut.ris. Line 1")
        .forEach((args, why) -> assertThatThrownBy(() -> dedupe(args)).hasMessageContaining(why));

    assertThat(folder.resolve("a.csv")).hasContent(CSV);
    assertThat(folder).isDirectoryNotContaining("glob:**out.*");
  }

  @Test
  void keepsTheArticleOfAWorkThoughItsPreprintComesFirst() throws IOException {
    Files.writeString(
        folder.resolve("p.csv"),
        """
        ID,Title,Author,Journal,Year
        early,Night work and wound healing after knee surgery,Orla Vance,medRxiv,2020
        other,Random Forests,Leo Breiman,Machine Learning,2001
        late,Night work and wound healing after knee surgery,Orla Vance,Joint Care,2021
        """);
    dedupe("p.csv --level work --out out.jsonl --report report.csv");

    assertThat(Dataset.jsonLines(folder.resolve("out.jsonl")))
        .extracting(d -> d.path("id").asText())
        .containsExactly("other", "late");
    assertThat(folder.resolve("report.csv"))
        .content()
        .contains("early,late,false", "late,late,true");
  }

  @Test
  void thisProcessAndSolrWriteTheSameFiles() throws IOException {
    Files.copy(Dataset.example().folder().resolve("records.jsonl"), folder.resolve("in.jsonl"));
    Files.writeString(folder.resolve("said.csv"), "a,b,duplicate\nc1,r1,no\nc2,b1,yes\n");
    for (String level : List.of("", " --level work")) {
      String args = "in.jsonl a.csv b.ris c.bib --decisions said.csv" + level;
      dedupe(args + " --out here.csv --report here-report.csv --doubtful here-doubts.csv");
      dedupe(args + " --out solr.csv --report solr-report.csv --doubtful solr-doubts.csv --home h");

      assertThat(Files.readString(folder.resolve("here-report.csv")))
          .isEqualTo(Files.readString(folder.resolve("solr-report.csv")))
          .contains(",false,");
      assertThat(Files.readAllLines(folder.resolve("here.csv")))
          .containsExactlyElementsOf(Files.readAllLines(folder.resolve("solr.csv")));
      assertThat(pairs("here-doubts.csv")).isEqualTo(pairs("solr-doubts.csv"));
    }
  }

  private List<List<String>> pairs(String sheet) throws IOException {
    return Files.readAllLines(folder.resolve(sheet)).stream()
        .map(row -> List.of(row.split(",")).subList(0, 2))
        .toList();
  }

  private void dedupe(String args) throws IOException {
    String[] resolved =
        Stream.of(args.split(" "))
            .map(arg -> arg.matches("--.*|work") ? arg : folder.resolve(arg).toString())
            .toArray(String[]::new);
    Dedupe.run(out, resolved);
  }
}
