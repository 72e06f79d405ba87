package org.doublet.cli.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.doublet.cli.dedupe.DedupeRun.sample;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doublet.cli.dedupe.DedupeRun;
import org.doublet.cli.reading.ReadFile;
import org.doublet.tools.solr.Json;
import org.jbibtex.BibTeXParser;
import org.jbibtex.ParseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marc4j.MarcStreamReader;

/** Records that change their format. */
class OutputFormatTest {
  private static final String RECORDS =
      """
      {"id":"a 1","title":"=5% of {A} & B_1 \\\\ ~ $2, \\"quoted\\"","authors":["van der Berg, Anna","Sand and Stone Trust"],\
      "year":"2019","venue":"Coast","volume":"7","issue":"2","pages":"11-19","type":"Journal article","doi":"10.1000/t_1",\
      "issn":["1234-5679","0012-345X"],"pmid":"3001","arxiv":"2001.00041","abstract":"Wet.","language":"eng"}
      {"id":"b","title":"Küsten","editors":["Oti, Kofi"],"year":"1999","edition":"2nd","part":"1","series":"Sea studies ; 4",\
      "pages":"312 p.","publisher":"Sea Press","organization":"Shore Group","type":"Book","isbn":["0-306-40615-2"],\
      "oclc":["44","55"],"lccn":"99012345","original_title":"Shores"}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Zur {E}lektrodynamik bewegter {K}{\\"o}rper | Zur Elektrodynamik bewegter Körper
          {DNA} in \\emph{vivo} \\& more               | DNA in vivo \\& more
          On {111} facets | On \\textbraceleft{}111\\textbraceright{} facets
          """)
  void latexIsNotEscapedAgain(String given, String written) throws IOException {
    DedupeRun files = new DedupeRun(folder).save("in.jsonl", Json.write(Map.of("title", given)));

    assertThat(files.run("in.jsonl --out out.bib")).contains("title = {" + written + "}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jsonl", "csv", "ris", "bib", "json"})
  void whatIsWrittenReadsBackTheSame(String format) throws IOException {
    new DedupeRun(folder).save("in.txt", RECORDS).run("in.txt --solr-fields --out out." + format);

    ReadFile again = ReadFile.of(folder.resolve("out." + format), null);
    assertThat(again.documents()).hasSize(2);
    for (int record = 0; record < 2; record++) {
      Map<String, String> expected = ReadFile.of(folder.resolve("in.txt"), null).compared(record);
      if (format.equals("bib") || format.equals("json")) {
        expected.put(
            "type",
            List.of(format.equals("bib") ? "article" : "article-journal", "book").get(record));
      }
      assertThat(again.compared(record)).isEqualTo(expected);
    }
  }

  @Test
  void marcReadsBackWithMarc4jAndWithUs() throws IOException {
    new DedupeRun(folder).save("in.txt", RECORDS).run("in.txt --out out.mrc");

    try (InputStream in = Files.newInputStream(folder.resolve("out.mrc"))) {
      MarcStreamReader reader = new MarcStreamReader(in);
      assertThat(reader.next().getControlNumber()).isEqualTo("a 1");
      assertThat(reader.next().getVariableField("245")).asString().contains("Küsten");
    }
    assertThat(ReadFile.of(folder.resolve("out.mrc"), null).compared(0))
        .containsAllEntriesOf(
            Map.of(
                "venue",
                "Coast",
                "volume",
                "7",
                "issue",
                "2",
                "pages",
                "11-19",
                "year",
                "2019",
                "doi",
                "10.1000/t_1"));
  }

  @Test
  void risKeepsItsOtherTagsInEveryFormat() throws IOException, ParseException {
    DedupeRun files = new DedupeRun(folder).save("in.ris", sample("roundtrip.ris"));
    for (String format : List.of("bib", "json", "csv", "jsonl", "xml")) {
      assertThat(files.run("in.ris --out out." + format))
          .as(format)
          .contains(
              "Laternenmotten",
              "2019-55555-001",
              "APA PsycInfo",
              "QL555",
              "Ask authors",
              "okonde.pdf",
              "jsessionid=1",
              "example.org/b",
              "First note",
              "Master",
              "TR-2012-7",
              "Quill");
    }

    assertThat(files.printed()).contains("no place for them", "C1 (1)");
    assertThat(files.read("out.bib"))
        .contains(
            "@mastersthesis{102",
            "school = {University of Veldry}",
            "month = mar",
            "c1 = {screened by AB}",
            "{{Department of Fens and Drains}}");
    assertThat(new BibTeXParser().parse(new StringReader(files.read("out.bib"))).getEntries())
        .hasSize(8);
    assertThat(Json.parse(files.read("out.json")).at("/0/issued/date-parts/0"))
        .hasToString("[2019,3,14]");
  }

  @Test
  void bibtexKeepsItsOtherFieldsInRis() throws IOException {
    assertThat(
            new DedupeRun(folder)
                .save("in.bib", sample("roundtrip.bib"))
                .run("in.bib --out out.ris"))
        .contains(
            "DA  - 2019/03",
            "RN  - Key paper",
            "LB  - Included",
            "L1  - :papers/okonde.pdf:PDF",
            "M3  - Master's thesis",
            "CY  - Ely",
            "AU  - Guðmundsson, Þór",
            "SE  - 4");
  }

  @Test
  void marcGivesItsNotesSubjectsAndLinks() throws IOException {
    String marc =
        """
        =LDR  00000nam a2200000 a 4500
        =100  1\\$6880-01$aIvanov, Petr
        =245  10$6880-02$aBolota severa
        =500  \\\\$aWith maps.
        =520  \\\\$aOn bogs.
        =650  \\0$aBogs$zRussia
        =700  1\\$aQuill, Rosa,$etranslator
        =856  40$uhttps://example.org/b/
        =880  1\\$6100-01$aИванов, Петр
        =880  10$6245-02$aБолота севера
        =999  \\\\$aLocal
        """;
    DedupeRun files = new DedupeRun(folder).save("in.mrk", marc);

    assertThat(files.run("in.mrk --out out.ris"))
        .containsOnlyOnce("AU  - ")
        .contains(
            "AU  - Ivanov",
            "A4  - Quill, Rosa",
            "TT  - Болота",
            "AB  - On bogs.",
            "KW  - Bogs -- Russia",
            "UR  - https://example.org/b/",
            "N1  - With maps.");
    assertThat(files.printed()).contains("MARC 999 (1)");
    files.save("in.mrk", marc.replace("With maps.", "Long. ".repeat(2000)));
    assertThatThrownBy(() -> files.run("in.mrk --out out.mrc"))
        .hasMessageContainingAll("500", ".xml");
    assertThat(folder).isDirectoryNotContaining("glob:**out.mrc*");
  }
}
