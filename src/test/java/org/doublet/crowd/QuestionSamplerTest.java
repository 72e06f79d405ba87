package org.doublet.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.doublet.group.Grouping;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.InventedLabels;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.junit.jupiter.api.Test;

/** Sixty pairs score 0.6, sixty 0.999 and sixty 0.01; the first character of an id says which. */
class QuestionSamplerTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final double[] SCORES = {0.6, 0.999, 0.01};
  private static final ThresholdedScorer JUDGE =
      new ThresholdedScorer(QuestionSamplerTest::score, 0, 0.75, 0.12);

  private final MemoryCorpus corpus =
      new MemoryCorpus(
          PROFILE,
          Stream.of(0, 1, 2)
              .flatMap(kind -> InventedLabels.copies(60, kind).stream())
              .flatMap(pair -> Stream.of(pair.a(), pair.b()))
              .map(PROFILE::prepare)
              .toList());
  private final ScoredLinks links = ScoredLinks.of(corpus, JUDGE);
  private final List<PairConstraint> answers = new ArrayList<>();

  @Test
  void whoeverAnswersOnlyTheFirstQuestionMeetsAuditsOfBothVerdicts() {
    List<Character> audited = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      Question question = answerFirst(i % 2 == 0);
      if (question.reason() == Question.Reason.AUDIT) {
        audited.add(question.pair().a().charAt(0));
      }
    }
    assertThat(audited).containsExactly('1', '2', '1', '2');
  }

  @Test
  void answersOfOneKindBringAuditsOfTheOther() {
    List<Character> kinds = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      kinds.add(answerFirst(true).pair().a().charAt(0));
    }
    assertThat(kinds).filteredOn(kind -> kind != '0').containsExactly('2', '2');
  }

  private Question answerFirst(boolean duplicate) {
    RecordContraction known = new RecordContraction(answers);
    Question first =
        new QuestionSampler(corpus, links, Grouping.of(corpus, links, JUDGE, answers), JUDGE)
            .sample(answers, 20).stream()
                .filter(question -> known.answer(question.pair()).isEmpty())
                .findFirst()
                .orElseThrow();
    answers.add(
        new PairConstraint(
            first.pair().a(), first.pair().b(), duplicate, PairConstraint.Authority.DECISION));
    return first;
  }

  private static double score(PreparedRecord a, PreparedRecord b) {
    return a.title().text().equals(b.title().text()) ? SCORES[a.id().charAt(0) - '0'] : 0;
  }
}
