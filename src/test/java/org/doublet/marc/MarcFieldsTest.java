package org.doublet.marc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marc4j.marc.Record;

/** Fields that are easily misread, in model-written records. */
class MarcFieldsTest {
  private static final Path FILE = Path.of("src/test/resources/org/doublet/marc/marc-fields.xml");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f773q | volume issue pages | 12; 3; 45
          f773de | volume issue pages | 12; 3; 45-58
          f773paren | volume issue pages | 12; 3; 45-58
          f773vol4 | volume issue pages | 1234; 45-58
          f773chap | type isbn venue pages | Book chapter; 9780306406157; Handbook of marsh trades; 10-30
          f260iran | year | 2006
          f260hijri | year | 1999
          f264copy | year | 2003.; ©1999
          f041 | language | ger; eng
          f700trl | authors editors | Brandt, Eva.
          f880 | authors title | Ivanov, Petr.; Bolota severa; Болота севера
          f245angle | title authors | Die Schleuse; Berg, Jan van der
          f338cr | type | Book, Online
          f856doi | doi isbn | 10.5555/fen.9; 9780306406157
          on55500033 | oclc | (OCoLC)on55500033
          fkit | type | Kit
          f008zxx | title language | Wordless tunes
          """)
  void reads(String id, String roles, String expected) throws IOException {
    String xml =
        Pattern.compile("(?s)<record.*?</record>")
            .matcher(Files.readString(FILE))
            .results()
            .map(MatchResult::group)
            .filter(record -> record.contains(">" + id + "<"))
            .findFirst()
            .orElseThrow();
    Map<String, List<String>> values = MarcValues.of(xml).orElseThrow();

    assertThat(List.of(roles.split(" ", -1)))
        .flatMap(role -> values.getOrDefault(role, List.of()))
        .isEqualTo(List.of(expected.split("; ", -1)));
  }

  @Test
  void readsUnimarcInEverySerialisation() {
    Record book =
        MarcFixture.book(
            "010 $a88-04-55555-8",
            "100 $a19961119d1996    ||||0itac50      ba",
            "101 $aita",
            "200 $aLe paludi del nord$eromanzo$fAda Neri",
            "210 $aMilano$cCanna",
            "215 $a212 p.$d21 cm",
            "225 $aI giunchi$v12",
            "300 $aPremio Canna 1997",
            "700 $aNeri$bAda$4070",
            "702 $aRossi$bUgo$4730");

    assertThat(MarcFixture.serialisations(book))
        .allSatisfy(
            text ->
                assertThat(MarcValues.of(text).orElseThrow())
                    .isEqualTo(
                        Map.of(
                            "isbn", List.of("88-04-55555-8"),
                            "title", List.of("Le paludi del nord : romanzo"),
                            "publisher", List.of("Canna"),
                            "year", List.of("1996"),
                            "pages", List.of("212 p."),
                            "series", List.of("I giunchi ; 12"),
                            "authors", List.of("Neri, Ada"),
                            "language", List.of("ita"),
                            "type", List.of("Book"))));
  }
}
