package org.doublet.crowd;

import java.util.List;

/**
 * What the votes on one pair come to.
 *
 * @param votes one for each voter, oldest first
 * @param probability that the records are duplicates
 * @param confident whether the outcome may regroup results and train models
 */
public record PairConsensus(
    List<Vote> votes, double probability, boolean duplicate, boolean confident) {
  /** The voters that a pair goes to first, and the fewest that can make it confident. */
  static final int ASSIGNMENTS = 3;

  /** The voters that a pair goes to before a curator must decide. */
  static final int MAX_ASSIGNMENTS = 5;

  private static final double CERTAIN = 0.99;
  private static final double LIKELY = 0.7;

  /** Judges by probability, but never on the word of fewer than three voters. */
  static PairConsensus weigh(List<Vote> votes, double probability) {
    List<Answer> answers = firmAnswers(votes);
    boolean duplicate = probability >= 0.5 && answers.contains(Answer.SAME);
    Answer outcome = Answer.of(duplicate);
    long backing = backing(answers, outcome, answers.size());
    // The second case keeps one late dissenter from undoing what three voters settled.
    boolean clearMajority =
        5 * backing >= 4L * answers.size()
            || (4 * backing >= 3L * answers.size() && firstAgree(answers, outcome));
    double certainty = duplicate ? probability : 1 - probability;
    boolean confident = backing >= ASSIGNMENTS && certainty >= (clearMajority ? LIKELY : CERTAIN);
    return new PairConsensus(votes, probability, duplicate, confident);
  }

  /** Judges by counting: the first three agree, or else four of the first five. */
  static PairConsensus byCount(List<Vote> votes) {
    List<Answer> answers = firmAnswers(votes);
    boolean duplicate = carries(answers, Answer.SAME);
    int counted = Math.min(answers.size(), MAX_ASSIGNMENTS);
    double share = counted == 0 ? 0.5 : backing(answers, Answer.SAME, counted) / (double) counted;
    return new PairConsensus(
        votes, share, duplicate, duplicate || carries(answers, Answer.DIFFERENT));
  }

  private static boolean carries(List<Answer> answers, Answer outcome) {
    return firstAgree(answers, outcome)
        || backing(answers, outcome, MAX_ASSIGNMENTS) >= MAX_ASSIGNMENTS - 1;
  }

  private static boolean firstAgree(List<Answer> answers, Answer outcome) {
    return backing(answers, outcome, ASSIGNMENTS) == ASSIGNMENTS;
  }

  private static long backing(List<Answer> answers, Answer outcome, int first) {
    return answers.stream().limit(first).filter(outcome::equals).count();
  }

  private static List<Answer> firmAnswers(List<Vote> votes) {
    return votes.stream().map(Vote::answer).filter(answer -> answer != Answer.UNSURE).toList();
  }

  public RecordPair pair() {
    return votes.get(0).pair();
  }

  public long count(Answer answer) {
    return votes.stream().filter(vote -> vote.answer() == answer).count();
  }
}
