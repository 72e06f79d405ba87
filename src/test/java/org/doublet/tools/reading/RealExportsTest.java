package org.doublet.tools.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import java.util.TreeMap;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class RealExportsTest {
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
