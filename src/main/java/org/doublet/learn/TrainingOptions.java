package org.doublet.learn;

/**
 * How to train. The algorithm, objective and generations matter only to the evolutionary learner.
 */
public record TrainingOptions(
    Method learner, Algorithm algorithm, EvolutionObjective objective, int generations, long seed) {
  private static final int GENERATIONS = 100;

  /** What is learnt. */
  public enum Method {
    /** Trees that correct the start model. */
    FOREST,
    /** The weights and boosts of a weighted model. */
    EVOLUTIONARY
  }

  /** How evolution selects. */
  public enum Algorithm {
    NSGA2,
    SPEA2
  }

  /** The forest learner. */
  public static TrainingOptions forest() {
    return new TrainingOptions(
        Method.FOREST, Algorithm.NSGA2, EvolutionObjective.ACCURACY, GENERATIONS, 1);
  }

  /** The evolutionary learner. */
  public static TrainingOptions evolutionary(Algorithm algorithm, EvolutionObjective objective) {
    return new TrainingOptions(Method.EVOLUTIONARY, algorithm, objective, GENERATIONS, 1);
  }

  /** These options with another seed. */
  public TrainingOptions withSeed(long other) {
    return new TrainingOptions(learner, algorithm, objective, generations, other);
  }
}
