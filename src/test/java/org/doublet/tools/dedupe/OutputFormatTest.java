package org.doublet.tools.dedupe;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doublet.tools.reading.ReadFile;
import org.doublet.tools.solr.Json;
import org.doublet.tools.upload.TrialHome;
import org.doublet.tools.upload.Upload;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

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
    StringWriter out = new StringWriter();
    new BibtexWriter(out)
        .write(JsonNodeFactory.instance.objectNode().put("id", "a").put("title", given));
    assertThat(out.toString()).contains("title = {" + written + "}");
  }

  @ParameterizedTest
  @EnumSource
  void whatIsWrittenReadsBackTheSame(OutputFormat format, @TempDir Path folder) throws IOException {
    Path given = Files.writeString(folder.resolve("given"), RECORDS);
    Path written = folder.resolve("written");
    PrintStream quiet = new PrintStream(OutputStream.nullOutputStream());
    try (TrialHome home = TrialHome.open(Optional.empty());
        Upload upload = home.read(List.of(given), Optional.empty(), quiet);
        Writer out = Files.newBufferedWriter(written)) {
      RecordWriter writer = format.writer(out, upload);
      for (String line : RECORDS.lines().toList()) {
        writer.write(Json.parse(line));
      }
    }

    ReadFile again = ReadFile.of(written, null);
    assertThat(again.documents()).hasSize(2);
    for (int record = 0; record < 2; record++) {
      Map<String, String> expected = ReadFile.of(given, null).compared(record);
      if (format == OutputFormat.BIBTEX) {
        expected.put("type", List.of("article", "book").get(record));
      }
      assertThat(again.compared(record)).isEqualTo(expected);
    }
  }
}
