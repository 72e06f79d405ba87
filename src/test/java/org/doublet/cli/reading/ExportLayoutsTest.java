package org.doublet.cli.reading;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExportLayoutsTest {
  @TempDir Path folder;

  record ExportCase(String format, String text, List<Map<String, String>> expected) {
    @Override
    public String toString() {
      return format;
    }
  }

  static Stream<ExportCase> cases() throws IOException {
    return Stream.of(
            IOUtils.toString(ExportLayoutsTest.class.getResource("exports.txt"), UTF_8)
                .split("\n=== "))
        .skip(1)
        .map(text -> text.replace('→', '\t').split("\n---\n"))
        .map(
            parts ->
                new ExportCase(
                    parts[0].substring(0, parts[0].indexOf('\n')),
                    parts[0].substring(parts[0].indexOf('\n') + 1),
                    parts[1].lines().map(ReadFile::fields).toList()));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void readsEveryFieldThatHasARole(ExportCase export) {
    String windows = export.text().replace("\n", "\r\n");
    for (byte[] saved : List.of(export.text().getBytes(UTF_8), windows.getBytes(UTF_16))) {
      ReadFile file = ReadFile.ofBytes(folder, saved);

      assertThat(IntStream.range(0, file.documents().size()).mapToObj(file::compared))
          .isEqualTo(export.expected());
      assertThat(file.summary().format()).isEqualTo(export.format());
      assertThat(file.documents()).noneMatch(document -> document.containsKey("source"));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aDamagedFileIsReadOrRefusedButNeverCrashes(ExportCase export) {
    Random random = new Random(1);
    String marks = "{}[]<>\",:;=@\\\n\0 1e";
    for (int round = 0; round < 100; round++) {
      StringBuilder text = new StringBuilder(export.text());
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
      }
      text.setLength(round % 5 == 0 ? random.nextInt(text.length()) : text.length());
      try {
        assertThat(ReadFile.ofText(folder, text.toString()).documents()).isNotEmpty();
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageStartingWith("Cannot read").hasMessageNotContaining(". null");
      }
    }
  }
}
