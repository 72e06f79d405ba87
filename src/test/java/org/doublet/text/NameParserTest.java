package org.doublet.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Umberto Eco                                  | Umberto/Eco
          Eco, Umberto, 1932-2016                      | Umberto/Eco
          Petrakis EM                                  | E. M./Petrakis
          Smith JR                                     | J. R./Smith
          WATSON JD                                    | J. D./WATSON
          WEI LI                                       | WEI/LI
          van der Wal J                                | J./van der Wal
          Wal, Joost van der                           | Joost/van der Wal
          Ludwig van Beethoven                         | Ludwig/van Beethoven
          García Márquez, Gabriel                      | Gabriel/García Márquez
          Savell, V. H., Jr.                           | V. H./Savell
          Tolkien, J. R. R. (John Ronald Reuel)        | J. R. R./Tolkien
          Lefèvre, Océane; Roux, Théo                  | Océane/Lefèvre + Théo/Roux
          Brown, D. F., Moura, H. & Watt, D. A.        | D. F./Brown + H./Moura + D. A./Watt
          J.P. Callan and P.E. Utgoff,                 | J. P./Callan + P. E./Utgoff
          Tom Mitchell, Paul Utgoff, and Ranan Banerji | Tom/Mitchell + Paul/Utgoff + Ranan/Banerji
          Aalto N, Reyes TJ, et al.                    | N./Aalto + T. J./Reyes
          Centers for Disease Control and Prevention   | /Centers for Disease Control and Prevention
          山田　花子                                    | 花子/山田
          Anonymous                                    | ``
          """)
  void reads(String typed, String expected) {
    assertThat(
            NameParser.parse(List.of(typed)).stream()
                .map(name -> name.given() + "/" + name.family())
                .collect(Collectors.joining(" + ")))
        .isEqualTo(expected);
  }

  @Test
  void takesACommaInOneOfManyValuesAsInversion() {
    assertThat(NameParser.parse(List.of("García Márquez, Gabriel José", "Sartre, Jean-Paul")))
        .extracting(PersonName::initials)
        .containsExactly("gj", "jp");
  }
}
