package org.doublet.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.score.feature.NameFit;
import org.doublet.text.NameParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthorNameTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final List<String> PIECES =
      List.of(
          "Müller",
          "van",
          "der",
          "J.",
          "EM",
          "Jean-Pierre",
          "O'Neil",
          "王",
          "伟",
          "𠮷",
          "Иванов",
          "नरेन्द्र",
          ",",
          ";",
          " and ",
          "_",
          "@",
          "*",
          "\\\"o",
          "<i>",
          "&amp;",
          "1970-",
          "Group",
          "Hubert-Blaine-Wolfeschlegelsteinhausenbergerdorff",
          "\u0301",
          "\ud800",
          " ",
          " ",
          " ");

  static AuthorName name(String typed) {
    return AuthorName.of(NameParser.parse(List.of(typed)).get(0)).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          David E. Goldberg    | goldberg_david_e
          Goldberg, D.E.       | goldberg_d_e
          Goldberg DE          | goldberg_d_e
          Jürgen Müller        | muller_jurgen
          Mueller, J.          | muller_j
          Li Xue               | xue_li
          Wil van der Aalst    | aalst_wil
          王 伟                | 王伟
          Plato                | plato
          """)
  void keysAreStable(String typed, String key) {
    assertThat(name(typed).key()).isEqualTo(key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          John Smith     | SMITH, John    | SAME
          John Smith     | J. A. Smith    | COMPATIBLE
          Xiao-Ming Li   | Xiaoming Li    | COMPATIBLE
          Jeff Ullman    | Jeffrey Ulman  | NEAR
          Michael Jordan | Micheal Jordan | NEAR
          Wei Zhang      | Zhang Wei      | NEAR
          John A. Smith  | John B. Smith  | DIFFERENT
          Yu Zhang       | Yi Zhang       | DIFFERENT
          Yu Zhang       | Yuan Zhang     | DIFFERENT
          Wei Wang       | Wei Yang       | DIFFERENT
          """)
  void spellingsFit(String a, String b, NameFit fit) {
    assertThat(name(a).fit(name(b))).isEqualTo(fit);
    assertThat(name(b).fit(name(a))).isEqualTo(fit);
  }

  @Test
  void wordsArePairedWhateverTheirOrder() {
    assertThat(name("Wei Zhang").similarity(name("Zhang Wei"))).isEqualTo(1);
    assertThat(name("Anna Berg").similarity(name("Anne Berg"))).isEqualTo(0.875);
  }

  @Test
  void anyRecordIsIndexedUnderTheNamesThatALookupReadsFromIt() {
    Random random = new Random(6);
    for (int trial = 0; trial < 3000; trial++) {
      List<String> authors =
          Stream.generate(
                  () ->
                      random
                          .ints(1 + random.nextInt(7), 0, PIECES.size())
                          .mapToObj(PIECES::get)
                          .collect(Collectors.joining()))
              .limit(1 + random.nextInt(trial % 10 == 0 ? 30 : 3))
              .toList();
      SourceRecord record = new SourceRecord("a@b c", Map.of("authors", authors));

      Set<AuthorName> indexed = Set.copyOf(AuthorName.on(PROFILE, record, PROFILE.prepare(record)));

      assertThat(Paper.of(PROFILE, record, name -> true).names().keySet())
          .as("%s", authors)
          .isEqualTo(indexed);
      for (AuthorName name : indexed) {
        Signature signature = new Signature(name, record.id());
        assertThat(Signature.parse(signature.id())).as("%s", authors).contains(signature);
      }
    }
  }
}
