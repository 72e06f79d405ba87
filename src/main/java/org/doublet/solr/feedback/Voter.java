package org.doublet.solr.feedback;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.doublet.crowd.Answer;
import org.doublet.crowd.RecordPair;
import org.jspecify.annotations.Nullable;

/** A voter's record so far, and what follows from it. */
public record Voter(int votes, int goldAnswered, int goldRight, Standing standing) {
  private static final int MAX_NAME_LENGTH = 256;

  /** The gold answers that a voter is judged on when there is no qualification test. */
  private static final int DEFAULT_TEST = 7;

  public enum Standing {
    ACTIVE,
    QUALIFYING,
    FAILED,
    BLOCKED;

    /** Whether the voter's votes are left out of consensus. */
    boolean isExcluded() {
      return this != ACTIVE;
    }
  }

  /** An admin's word on a voter, as it is stored. It outranks gold questions either way. */
  public record Ruling(String voter, boolean blocked) {}

  public static String checkedName(String name) {
    if (name.isBlank() || name.length() > MAX_NAME_LENGTH) {
      throw new IllegalArgumentException(
          "'voter' must be a name of 1 to " + MAX_NAME_LENGTH + " characters");
    }
    return name;
  }

  /**
   * Everyone who has voted or been ruled on, by name.
   *
   * @param test the number of gold questions in the qualification test, or 0
   */
  static Map<String, Voter> all(
      Collection<Judgement> votes,
      Map<RecordPair, Boolean> gold,
      Collection<Ruling> rulings,
      int test) {
    Map<String, Voter> voters = new TreeMap<>();
    Voter newcomer = newcomer(test);
    for (Judgement vote : votes) {
      Voter before = voters.getOrDefault(vote.by(), newcomer);
      voters.put(vote.by(), before.after(vote.answer(), gold.get(vote.pair()), test));
    }
    for (Ruling ruling : rulings) {
      Voter voter = voters.getOrDefault(ruling.voter, newcomer);
      Standing standing = ruling.blocked ? Standing.BLOCKED : Standing.ACTIVE;
      voters.put(
          ruling.voter, new Voter(voter.votes, voter.goldAnswered, voter.goldRight, standing));
    }
    return voters;
  }

  static Voter newcomer(int test) {
    return new Voter(0, 0, 0, test > 0 ? Standing.QUALIFYING : Standing.ACTIVE);
  }

  private Voter after(Answer answer, @Nullable Boolean rightAnswer, int test) {
    if (rightAnswer == null) {
      return new Voter(votes + 1, goldAnswered, goldRight, standing);
    }
    int answered = goldAnswered + 1;
    int right = goldRight + (answer == Answer.of(rightAnswer) ? 1 : 0);
    if (answered < (test > 0 ? test : DEFAULT_TEST)) {
      return new Voter(votes + 1, answered, right, standing);
    }
    Standing earned = 3 * right < 2 * answered ? Standing.FAILED : Standing.ACTIVE;
    return new Voter(votes + 1, answered, right, earned);
  }
}
