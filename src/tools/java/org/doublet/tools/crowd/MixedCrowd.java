package org.doublet.tools.crowd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.crowd.Answer;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.Vote;

/** Simulated votes, three a pair, from a few busy and many casual voters of very mixed skill. */
record MixedCrowd(List<Vote> votes, Map<RecordPair, Boolean> truth) {
  private static final int VOTERS = 150;
  private static final int LOOKALIKES = 12;

  private record Skill(double findsSame, double findsDifferent) {
    static Skill draw(Random random) {
      if (random.nextInt(5) == 0) {
        double saysSame = random.nextDouble(0.1, 0.7);
        return new Skill(saysSame, 1 - saysSame);
      }
      return new Skill(random.nextDouble(0.45, 0.95), random.nextDouble(0.85, 0.99));
    }
  }

  /** Records come in sets of look-alikes, where each work has the given number of copies. */
  static MixedCrowd generate(Random random, int records, int copies) {
    List<Skill> skills = Stream.generate(() -> Skill.draw(random)).limit(VOTERS).toList();
    MixedCrowd crowd = new MixedCrowd(new ArrayList<>(), new LinkedHashMap<>());
    for (int a = 0; a < records; a++) {
      for (int b = a + 1; b / LOOKALIKES == a / LOOKALIKES; b++) {
        if (random.nextInt(3) > 0) {
          crowd.ask(new RecordPair("r" + a, "r" + b), a / copies == b / copies, skills, random);
        }
      }
    }
    return crowd;
  }

  private void ask(RecordPair pair, boolean same, List<Skill> skills, Random random) {
    truth.put(pair, same);
    IntStream.generate(() -> (int) (VOTERS * Math.pow(random.nextDouble(), 3)))
        .distinct()
        .limit(3)
        .forEach(
            voter -> {
              Skill skill = skills.get(voter);
              boolean right = random.nextDouble() < (same ? skill.findsSame : skill.findsDifferent);
              votes.add(new Vote(pair.a(), pair.b(), "w" + voter, Answer.of(same == right)));
            });
  }
}
