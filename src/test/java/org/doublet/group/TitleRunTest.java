package org.doublet.group;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.profile.TestRecords;
import org.doublet.score.Model;
import org.junit.jupiter.api.Test;

/** The scorer here joins every pair, so only the run can part them. */
class TitleRunTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final ThresholdedScorer CREDULOUS =
      ThresholdedScorer.of(Model.initial(PROFILE), PROFILE).withScorer((a, b) -> 0.9, 1);

  @Test
  void twoWordingsMayBeOneTitleMisread() {
    assertThat(groups("Marlow", "Tenby")).containsExactly(List.of("0", "1"));
  }

  @Test
  void threeWordingsAreARunWhoseCopiesStillJoin() {
    assertThat(groups("Marlow", "Tenby", "Oakham", "Tenby")).containsExactly(List.of("1", "3"));
  }

  @Test
  void theBareFrameDoesNotChainARun() {
    assertThat(groups("", "Marlow", "Tenby", "Oakham")).containsExactly(List.of("0", "1"));
  }

  private static List<List<String>> groups(String... towns) {
    List<PreparedRecord> records =
        IntStream.range(0, towns.length).mapToObj(i -> report("" + i, towns[i])).toList();
    Corpus corpus = new MemoryCorpus(PROFILE, records);
    return Grouping.of(corpus, ScoredLinks.of(corpus, CREDULOUS), CREDULOUS, List.of()).ids(corpus);
  }

  private static PreparedRecord report(String id, String town) {
    SourceRecord typed =
        TestRecords.of("title", "Survey of flood defences and drainage " + town, "year", "1982");
    return PROFILE.prepare(new SourceRecord(id, typed.fields()));
  }
}
