package org.doublet.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextCleanerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Schr{\\"o}dinger on {C}ayley      | Schrödinger on Cayley
          Fran\\c cois Erd\\H{o}s           | François Erdős
          Stra\\ss e \\& \\emph{Weg}        | Straße & Weg
          $\\alpha$-helix                   | α-helix
          R&amp;amp;D in <i>vivo</i>        | R&D in vivo
          <jats:p>One</jats:p><p>two</p>    | One two
          p < 0.05 and n > 3                | p < 0.05 and n > 3
          PrÃ©cipitations â€“ Ã©tÃ©         | Précipitations – été
          „Fuß“ SÃO PAULO                   | „Fuß“ SÃO PAULO
          Efﬁcient ＧＩＳ                    | Efficient GIS
          &#99999999; AT&T;                 | &#99999999; AT&T;
          """)
  void cleans(String typed, String clean) {
    assertThat(TextCleaner.clean(typed)).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "Alzheimer's Disease,"  | alzheimers disease
          Łódź & Ærø, Straße      | lodz and aero strasse
          TGF-&beta; signalling   | tgf beta signalling
          Οδύσσεια                | οδυσσεια
          Война и МИР             | воина и мир
          हिन्दी साहित्य          | हिन्दी साहित्य
          한국어 연구               | 한국어 연구
          C++ or C#               | cplus or csharp
          """)
  void folds(String typed, String folded) {
    assertThat(TextCleaner.fold(typed)).isEqualTo(folded);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UNKNOWN", "N/A", "?", " ", "[s.n.]", "[No authors listed]", "Anon."})
  void knowsPlaceholders(String typed) {
    assertThat(TextCleaner.isPlaceholder(typed)).isTrue();
    assertThat(TextCleaner.isPlaceholder(typed + " territory")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Dry walls : a manual                  | dry walls a manual | dry walls |
          [A trial]                             | a trial            | a trial   |
          A trial. [Review] [45 refs]           | a trial            | a trial   |
          A trial [Erratum appears in Gut 2001] | a trial            | a trial   |
          A trial [Part 2]                      | a trial part 2     | a trial part 2 |
          Paid work [Arbeit gegen Geld]         | paid work          | paid work | arbeit gegen geld
          GISの評価                              | gis の 評 価        | gis の 評 価 |
          """)
  void readsTitles(String typed, String text, String main, String parallel) {
    FoldedTitle title = FoldedTitle.parse(typed);
    assertThat(List.of(title.text(), title.main(), title.parallel()))
        .containsExactly(text, main, Objects.toString(parallel, ""));
  }
}
