package org.doublet.crowd.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.profile.SourceRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurkBatchTest {
  @ParameterizedTest
  @CsvSource({"4,слово", "10,слово", "10,語", "10,𠮷", "10,<"})
  void aTaskFitsTheLimitAndKeepsItsShortValuesWhole(int width, String word) throws IOException {
    List<SourceRecord> task =
        IntStream.rangeClosed(0, width)
            .mapToObj(
                i -> {
                  List<String> text = List.of((word + i + " ").repeat(300));
                  return new SourceRecord(
                      "r" + i,
                      Map.of(
                          "title",
                          text,
                          "authors",
                          text,
                          "abstract",
                          text,
                          "doi",
                          List.of("10.5555/whole")));
                })
            .toList();
    byte[] csv = TurkBatch.csv(List.of(task), width);
    assertThat(csv.length + TurkBatch.template(width).length).isBetween(45_000, 65_535);
    assertThat(new String(csv, UTF_8).split("10.5555/whole", -1)).hasSize(2 * width + 1);
  }
}
