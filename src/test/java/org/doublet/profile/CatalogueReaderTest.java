package org.doublet.profile;

import static org.assertj.core.api.Assertions.assertThat;

import org.doublet.catalogue.FormMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueReaderTest {
  private static final Profile PROFILE = Profile.bibliographic();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PAGES     | 1,042 p.                              | 0-1042
          PAGES     | XII, 1.118 S.                         | 0-1118
          PAGES     | vi p., 3 l., 3-455 p.                 | 0-455
          PAGES     | 48 p., [120] leaves of plates ; 30 cm | 0-48
          PAGES     | 312 [i.e. 231] p.                     | 0-231
          PAGES     | 1 online resource (xiv, 287 pages)    | 0-287
          PAGES     | pp. 318-25                            | 318-325
          YEAR      | 1318 [i.e. 1818]                      | 1818
          YEAR      | MDCCLXVIII.                           | 1768
          YEAR      | 昭和63                                | 1988
          PUBLISHER | London : Fellgate Press,              | fellgate press
          AUTHORS   | Kerrow, Ann, 1950-, author.           | kerrow,ann
          AUTHORS   | 小野寺 実∥著 森川奈緒/訳              | 小野寺实;森川奈绪
          TITLE     | Tides [electronic resource] / by Ann Kerrow | tides
          TITLE     | Tides.[Erratum appears in Gut 2006 [added]] | tides
          TITLE     | 舊城燈會 下 (青嶺文庫 12)             | 旧 城 灯 会
          SERIES    | Occasional papers ; no. 3             | occasional papers #3
          LANGUAGE  | ger                                   | deu
          LANGUAGE  | English; French                         | eng fra
          LANGUAGE  | und                                   | ''
          OCLC      | (OCoLC)ocm00731190                    | 731190
          OCLC      | (OCoLC)VNDX44-B8812                   | ''
          LCCN      | n 78-5012 //r86                       | n78005012
          ISSN      | ISSN 2049-363x (online)               | 2049363x
          PMID      | PMC123456                             | ''
          ARXIV     | arXiv:math.GT/0309136v2               | math/0309136
          DOI       | 10.21203/rs.3.rs-99123/v2             | 10.21203/rs.3.rs-99123
          DOI       | 10.5555/flora.v2                      | 10.5555/flora.v2
          """)
  void readsAsACataloguerWould(Role role, String typed, String expected) {
    assertThat(PROFILE.prepare(TestRecords.of(role.label(), typed)).text(role)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "doi, 10.1101/2021.02.03.21259911, PREPRINT, true",
    "doi, 10.1101/gr.99123.118, PREPRINT, false",
    "title, RETRACTED: Tides, RETRACTED, true",
    "title, Retraction: Tides, RETRACTED, false",
    "title, Crohn's disease (CD), AUDIO, false",
    "pages, 6 audio discs, AUDIO, true",
    "pages, 212 p. + 1 CD, AUDIO, false",
    "pages, 4 v., SET, true"
  })
  void findsTheForm(String field, String typed, FormMark mark, boolean expected) {
    assertThat(PROFILE.prepare(TestRecords.of(field, typed)).form().has(mark)).isEqualTo(expected);
  }

  @Test
  void theTypedValuesStayWhatOlderRecordsHold() {
    PreparedRecord record =
        PROFILE.prepare(TestRecords.of("pages", "1,042 p.", "title", "Tides / by Ann Kerrow"));

    assertThat(record.asTyped().text(Role.PAGES)).isEqualTo("0-42");
    assertThat(record.asTyped().text(Role.TITLE)).isEqualTo("tides by ann kerrow");
  }
}
