package org.doublet.cli.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class RealExportsTest {
  @Test
  void tablesPastedTogetherReadAsTheyDoApart(@TempDir Path folder) throws IOException {
    Dataset exports = Dataset.named("exports");
    assumeTrue(exports.exists(), "needs the exports in the labelled data");
    StringBuilder pasted = new StringBuilder();
    List<Map<String, Object>> apart = new ArrayList<>();
    for (String name :
        "pubmed embase openalex scopus cochrane zotero googlescholar covidence".split(" ")) {
      Path file = exports.folder().resolve(name + ".csv");
      pasted.append(Files.readString(file)).append('\n');
      apart.addAll(ReadFile.of(file, null).documents());
    }

    assertThat(ReadFile.ofText(folder, pasted.toString()).documents()).isEqualTo(apart);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "real-exports.csv")
  void everyRecordAndEveryFieldIsRead(String name, int records, String filled) {
    Dataset exports = Dataset.named("exports");
    assumeTrue(exports.exists(), "needs the exports in the labelled data");

    ReadFile file = ReadFile.of(exports.folder().resolve(name), null);

    assertThat(file.documents()).hasSize(records);
    Map<String, Integer> counts = new TreeMap<>();
    for (int record = 0; record < records; record++) {
      file.compared(record).keySet().forEach(field -> counts.merge(field, 1, Integer::sum));
    }
    assertThat(counts.toString().replaceAll("[{},]", "")).isEqualTo(filled);
  }
}
