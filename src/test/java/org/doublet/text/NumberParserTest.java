package org.doublet.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberParserTest {
  @ParameterizedTest
  @CsvSource({
    "'(1992b),', 1992",
    "c1996, 1996",
    "2014.0, 2014",
    "２０１２, 2012",
    "15/03/2006, 2006",
    "20060315, 2006",
    "2006-03-15T00:00:00Z, 2006",
    "18uu, 0",
    "9999, 0"
  })
  void readsYears(String typed, int year) {
    assertThat(NumberParser.year(typed)).isEqualTo(year);
  }

  @ParameterizedTest
  @CsvSource({"'vol.26,', 26", "v. 12, 12", "XIV, 14", "12.0, 12", "3-4, 3 4", "Second ed., 2"})
  void readsNumbering(String typed, String numbers) {
    assertThat(NumberParser.numbering(typed)).isEqualTo(numbers);
  }

  @ParameterizedTest
  @CsvSource({
    "'pp. 318-25,', 318, 325, false",
    "55--71, 55, 71, false",
    "S112, 112, 0, true",
    "vii-ix, 7, 9, true",
    "Mar-12, 3, 12, false",
    "12-Mar, 3, 12, false",
    "'XIX, 589 p.', 0, 589, false",
    "12 S., 0, 12, false",
    "41-66 (26 p.), 41, 66, false",
    "UNKNOWN, 0, 0, false"
  })
  void readsPages(String typed, int first, int last, boolean lettered) {
    assertThat(PageRange.parse(typed)).isEqualTo(new PageRange(first, last, lettered, 0));
  }

  @Test
  void countsPiecesApartFromTheExtent() {
    assertThat(PageRange.parse("1 Partitur (225 S.)")).isEqualTo(new PageRange(0, 225, false, 1));
    assertThat(PageRange.parse("3 Compact Discs")).isEqualTo(new PageRange(0, 0, false, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "https://doi.org/10.5555/LT.2020.0417, 10.5555/lt.2020.0417",
    "doi:10.5555%2Fa\\_b., 10.5555/a_b",
    "N/A, ''"
  })
  void readsDois(String typed, String doi) {
    assertThat(IdentifierNormaliser.doi(typed)).isEqualTo(doi);
  }

  @Test
  void givesBothIsbnFormsOneValue() {
    assertThat(IdentifierNormaliser.isbns("0-19-852663-6 (pbk.); 9780198526636; 0000000000"))
        .containsExactly("978019852663", "978019852663");
  }
}
