package org.doublet.score.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.profile.TestRecords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PairMeasurerTest {
  private static final Set<Objection> ALL = EnumSet.allOf(Objection.class);
  private static final Profile PROFILE = TestRecords.profileOfEveryKind();
  private static final PairMeasurer FEATURES =
      new PairMeasurer(PROFILE, WordFrequencies.EMPTY, VenueTable.EMPTY);

  @ParameterizedTest
  @EnumSource(RecordReading.class)
  void everyAnswerIsSymmetricAndInRange(RecordReading reading) {
    PairMeasurer measurer =
        new PairMeasurer(PROFILE, WordFrequencies.EMPTY, VenueTable.EMPTY, reading);
    Random random = new Random(11);
    for (int i = 0; i < 2000; i++) {
      PreparedRecord a = PROFILE.prepare(TestRecords.fuzzed(PROFILE, random));
      PreparedRecord b = PROFILE.prepare(TestRecords.fuzzed(PROFILE, random));
      float[] values = measurer.of(a, b);
      assertThat(values).isEqualTo(measurer.of(b, a));
      for (float value : values) {
        assertThat(value == -1 || (value >= 0 && Float.isFinite(value))).isTrue();
      }
      assertThat(measurer.hopeless(a, b)).isEqualTo(measurer.hopeless(b, a));
      assertThat(measurer.measure(a, b).raised(ALL)).isEqualTo(measurer.measure(b, a).raised(ALL));
      for (FieldSpec field : PROFILE.comparedFields()) {
        if (!Double.isNaN(measurer.similarity(field, a, b))) {
          assertThat(measurer.similarity(field, a, b))
              .isBetween(0.0, 1.0)
              .isEqualTo(measurer.similarity(field, b, a));
        }
      }
    }
  }

  @Test
  void answersDoNotDependOnWhatARecordWasAskedBefore() {
    Profile profile = Profile.bibliographic();
    PairMeasurer measurer =
        new PairMeasurer(profile, WordFrequencies.EMPTY, VenueTable.EMPTY, RecordReading.CATALOGUE);
    SourceRecord a = TestRecords.of("title", "海の話", "part", "下");
    SourceRecord b = TestRecords.of("title", "海の話", "part", "b");
    List<PreparedRecord> used = List.of(profile.prepare(a), profile.prepare(b));
    used.forEach(record -> assertThat(record.volumeMarks()).isNotEmpty());

    assertThat(measurer.of(profile.prepare(a), profile.prepare(b)))
        .isEqualTo(measurer.of(used.get(0), used.get(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Tidal creeks, part 1        | Tidal creeks, part II          | OTHER_PART
          Tidal creeks, part 2        | Tidal creeks, Part II          |
          Vitamin A in winter         | Vitamin D in winter            | OTHER_PART
          Tidal creeks                | Correction to: Tidal creeks    | NOTICE
          Tidal creeks                | Tidal creeks (vol 3, pg 4, 2001) | NOTICE
          Erratum: Tidal creeks       | Tidal creeks: corrigendum      |
          Tidal creeks                | Tidal creeks [Erratum in: Gut 2001] |
          Error correction in memory  | Error corection in memory      |
          """)
  void objectsByTitle(String a, String b, Objection expected) {
    PreparedRecord first = PROFILE.prepare(TestRecords.of("title", a));
    PreparedRecord second = PROFILE.prepare(TestRecords.of("title", b));
    PairMeasurer.Measurement pair = FEATURES.measure(first, second);
    assertThat(pair.raised(EnumSet.of(Objection.NOTICE, Objection.OTHER_PART)).stream().findFirst())
        .isEqualTo(Optional.ofNullable(expected));
    assertThat(pair.raised(Set.of())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "j appl chronobiol, journal of applied chronobiology, 1",
    "proc natl acad sci, proceedings of the national academy of sciences, 1",
    "vldb, very large data bases, 1",
    "icml 95, twelfth international conference on machine learning, 1",
    "blood, brain injury, 0"
  })
  void seesThroughAbbreviatedVenues(String a, String b, double similarity) {
    assertThat(VenueSimilarity.of(a, b)).isEqualTo(similarity);
  }

  @Test
  void rareWordsWeighMoreAlsoAfterARoundTrip() {
    WordFrequencies counted =
        WordFrequencies.of(
            IntStream.range(0, 50)
                .mapToObj(i -> PROFILE.prepare(TestRecords.of("title", "study w" + i)))
                .toList());
    WordFrequencies read = WordFrequencies.fromJson(counted.toJson());
    assertThat(read.weight("study")).isEqualTo(counted.weight("study")).isLessThan(0.1f);
    assertThat(read.weight("w7")).isEqualTo(1);
  }
}
