package org.doublet.marc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marc4j.marc.Record;

class MarcValuesTest {
  private static final Record CENSUS =
      MarcFixture.book(
          "008 920605s1992    xx      o     000 0 rus d",
          "010 $a   92005012 $z   91000001 ",
          "020 $a0198526636 (pbk.)$z9781402894626",
          "035 $a(OCoLC)ocm00731190",
          "035 $a(VND)448812",
          "110 $aValdoria.$bBureau of Statistics.",
          "240 $aPerepisʹ.$lEnglish",
          "245 $aPerepisʹ naselenii︠a︡$bitogi.$nTom 2,$pZhilʹe /$cBureau.",
          "250 $a2nd ed.",
          "2641$aOrrin :$bState Printer,$c[1992]",
          "2643$bJobbing Press,$c1993",
          "300 $axii, 1,042 p. :$bill. ;$c28 cm",
          "490 $aCensus papers ;$vno. 4",
          "700 $aKerrow, Ann,$d1950-$eeditor.",
          "700 $aVey, Tom.$tAnother work.",
          "880 $6245-01$aПерепись населения");

  @Test
  void aCodedYearCountsUnlessItStandsForADecade() {
    String coded = "008 930830s1890    nyu           000 0 eng d";
    assertThat(MarcValues.of(MarcFixture.book(coded, "260 $bBurt")))
        .containsEntry("year", List.of("1890"));
    assertThat(MarcValues.of(MarcFixture.book(coded, "260 $bBurt$c[189-]")))
        .doesNotContainKey("year");
    assertThat(MarcValues.of(MarcFixture.book(coded.replace("s1890    ", "q18901899"))))
        .doesNotContainKey("year");
  }

  @Test
  void everySerialisationGivesTheSameValues() {
    Map<String, List<String>> values = MarcValues.of(CENSUS);

    assertThat(values)
        .containsEntry(
            "title", List.of("Perepisʹ naselenii︠a︡ : itogi. Tom 2, Zhilʹe", "Перепись населения"))
        .containsEntry("part", List.of("Tom 2, Zhilʹe"))
        .containsEntry("original_title", List.of("Perepisʹ."))
        .containsEntry("organization", List.of("Valdoria. Bureau of Statistics."))
        .containsEntry("editors", List.of("Kerrow, Ann"))
        .containsEntry("publisher", List.of("State Printer"))
        .containsEntry("year", List.of("[1992]"))
        .containsEntry("edition", List.of("2nd ed."))
        .containsEntry("pages", List.of("xii, 1,042 p."))
        .containsEntry("series", List.of("Census papers ; no. 4"))
        .containsEntry("language", List.of("rus"))
        .containsEntry("type", List.of("Book, Online"))
        .containsEntry("isbn", List.of("0198526636 (pbk.)"))
        .containsEntry("lccn", List.of("92005012"))
        .containsEntry("oclc", List.of("(OCoLC)ocm00731190"))
        .doesNotContainKey("authors");
    assertThat(MarcFixture.serialisations(CENSUS))
        .allSatisfy(text -> assertThat(MarcValues.of(text)).contains(values));
  }

  @Test
  void anArticleGivesItsPlaceInItsHost() {
    Record article =
        MarcFixture.record(
            "aa", "245 $aCurlews", "773 $tShorebird studies$gVol. 22, no. 1 (2019), p. 14-25");

    assertThat(MarcValues.of(article))
        .containsEntry("venue", List.of("Shorebird studies"))
        .containsEntry("volume", List.of("22"))
        .containsEntry("issue", List.of("1"))
        .containsEntry("pages", List.of("14-25"));
  }

  @Test
  void xmlNeverLoadsAnExternalEntity(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("note.txt"), "private");
    String xml =
        "<record><leader>00000nam a2200000 a 4500</leader><datafield tag='245' ind1=' ' ind2=' '>"
            + "<subfield code='a'>%s</subfield></datafield></record>";
    String declaration = "<!DOCTYPE record [<!ENTITY note SYSTEM '" + file.toUri() + "'>]>";

    assertThat(MarcValues.of(xml.formatted("Tides"))).isPresent();
    assertThat(MarcValues.of(declaration + xml.formatted("&note;"))).isEmpty();
  }

  @Test
  void aDamagedRecordNeverThrows() {
    Random random = new Random(5);
    int broken = 0;
    for (String whole : MarcFixture.serialisations(CENSUS)) {
      for (int i = 0; i < 150; i++) {
        int at = random.nextInt(whole.length());
        String rest = random.nextBoolean() ? "" : whole.substring(Math.min(whole.length(), at + 3));
        broken +=
            MarcValues.of(whole.substring(0, at) + "9\"<".charAt(i % 3) + rest).isEmpty() ? 1 : 0;
      }
    }
    assertThat(broken).isGreaterThan(300);
  }
}
