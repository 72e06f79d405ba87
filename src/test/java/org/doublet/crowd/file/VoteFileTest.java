package org.doublet.crowd.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.crowd.Answer;
import org.doublet.crowd.Vote;
import org.doublet.profile.SourceRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoteFileTest {
  private static final String PLAIN = "a,b,voter,duplicate\nr1,r2,Zoë,true\nr1,r3,w2,false\n";
  private static final List<Vote> VOTES =
      List.of(
          new Vote("r1", "r2", "Zoë", Answer.SAME), new Vote("r1", "r3", "w2", Answer.DIFFERENT));

  private static List<Vote> votes(VoteFile file) {
    return file.lines().stream().map(VoteFile.Line::vote).toList();
  }

  private static VoteFile read(String text) {
    return VoteFile.read(text.getBytes(UTF_8), null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\0sep=;\r\nA;B;Voter;DUPLICATE\r\nr1;r2;Zoë;WAHR\r\n;;;\r\nr1;r3;w2;FALSCH",
        "The \"March votes, part 1\n\nvoter\tduplicate\ta\tb\t\nZoë\tYes\tr1\tr2\t\n\nw2\tno\tr1\tr3\t\n",
        "a , b , voter , duplicate\r\"r1\", \"r2\", Zoë, 1\ra,b,voter,duplicate\rr1, r3, w2, 0\r"
      })
  void readsWhatSpreadsheetsSave(String text) {
    assertThat(votes(read(text))).isEqualTo(VOTES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithAndWithoutAMark(String encoding) {
    for (String text : List.of(PLAIN, "\uFEFF" + PLAIN)) {
      assertThat(votes(VoteFile.read(text.getBytes(Charset.forName(encoding)), null)))
          .isEqualTo(VOTES);
    }
  }

  @Test
  void aLegacyCodePageMustBeNamedOnlyWhereItMatters() {
    Charset windows = Charset.forName("windows-1252");
    assertThatThrownBy(() -> VoteFile.read(PLAIN.getBytes(windows), null))
        .hasMessageContainingAll("Line 2", "encoding=windows-1252");
    assertThat(votes(VoteFile.read(PLAIN.getBytes(windows), windows))).isEqualTo(VOTES);
    assertThat(
            VoteFile.read("a,b,voter,duplicate,note\n1,2,w,y,café".getBytes(windows), null).lines())
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r1,r2,w,perhaps|Line 4: the answer 'perhaps'",
        "r1,,w,yes|Line 4: column 'b' is empty",
        "r1,r2,w,yes,no|Line 4: there are more cells",
        "r1,\"r2,w,yes|Line 4: a quoted cell"
      })
  void namesTheLineAndTheCause(String row, String message) {
    assertThatThrownBy(() -> read(PLAIN + row)).hasMessageStartingWith(message);
  }

  @Test
  void readsBothShapesOfTurkResults() {
    VoteFile file =
        read(
            """
            WorkerId,AssignmentStatus,Input.a,Input.b,Input.b2,Answer.duplicate,Answer.duplicate2.same,Answer.duplicate2.different
            Zoë,Approved,r1,r2,,same,,
            cheat,Rejected,r1,r2,r3,same,true,false
            w2,Submitted,r1,r2,r3,,false,true
            """);
    assertThat(votes(file)).isEqualTo(VOTES);
    assertThat(file.skipped()).isEqualTo(3);
  }

  @Test
  void anyIdSurvivesExportAndImportAndNoCellIsAFormula() {
    Random random = new Random(3);
    List<Vote> votes =
        Stream.generate(
                () ->
                    new Vote(
                        noise(random, 4) + "a" + noise(random, 2),
                        noise(random, 3) + "b",
                        "=w",
                        Answer.values()[random.nextInt(3)]))
            .limit(2000)
            .toList();
    byte[] file = VoteFile.write(votes.stream());
    assertThat(votes(VoteFile.read(file, null))).isEqualTo(votes);
    assertThat(
            new String(VoteFile.write(Stream.of(new Vote("=1+1", "@x", "-w", Answer.SAME))), UTF_8))
        .contains("'=1+1,'@x,'-w,true");
  }

  @Test
  void damagedFilesAreReadOrRefusedClearly() {
    Random random = new Random(4);
    int refused = 0;
    for (int run = 0; run < 1500; run++) {
      byte[] file = (PLAIN + noise(random, 6)).getBytes(UTF_8);
      file[random.nextInt(file.length)] = (byte) random.nextInt();
      try {
        VoteFile.read(file, null);
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).containsPattern("^(Line \\d+: |The file )");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 1499);
  }

  private static String noise(Random random, int most) {
    String awkward = "'\"=+-@,;|\t\r\n #é";
    return random
        .ints(random.nextInt(most), 0, awkward.length())
        .mapToObj(i -> awkward.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  @Test
  void aBatchEscapesRecordsAndFillsEveryVariableOfItsTemplate() throws IOException {
    SourceRecord a = new SourceRecord("a", Map.of("title", List.of("<script>${x} Part I 𝛑")));
    SourceRecord b = new SourceRecord("b", Map.of("title", List.of("Part II")));
    String csv = new String(TurkBatch.csv(List.of(List.of(a, b)), 2), UTF_8);
    assertThat(csv)
        .startsWith("a,b,pair,b2,pair2\r\n")
        .contains("Part <mark>II</mark>")
        .doesNotContain("<script", "${", "𝛑");
    String template = new String(TurkBatch.template(2), UTF_8);
    assertThat(Pattern.compile("\\$\\{(\\w+)}").matcher(template).results().map(m -> m.group(1)))
        .containsExactly("pair", "pair2");
    assertThat(template).contains("name=\"duplicate\"", "name=\"duplicate2\"");
  }
}
