package org.doublet.score.feature;

import static org.assertj.core.api.Assertions.assertThat;

import org.doublet.profile.FoldedPerson;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameFitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          weinreich,uriel              | weinriech,u          | true
          von klaproth,heinrich julius | klaproth,julius      | true
          fournier,alain               | alain fournier       | true
          thang,ly toan                | ly,toan thang        | true
          smith,john                   | smith,james          | false
          zhang,wei                    | zheng,wei            | false
          fernandez,ana                | hernandez,ana        | false
          society of botany            | institute of botany  | false
          """)
  void titlePagesNameOnePerson(String a, String b, boolean one) {
    FoldedPerson first = FoldedPerson.read(a).get(0);
    FoldedPerson second = FoldedPerson.read(b).get(0);
    assertThat(NameFit.mayBeOne(first, second)).isEqualTo(one);
    assertThat(NameFit.mayBeOne(second, first)).isEqualTo(one);
  }
}
