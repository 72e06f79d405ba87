package org.doublet.learn;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.opt4j.core.DefaultIndividualFactory;
import org.opt4j.core.Genotype;
import org.opt4j.core.Individual;
import org.opt4j.core.IndividualFactory;
import org.opt4j.core.Objective.Sign;
import org.opt4j.core.Objectives;
import org.opt4j.core.common.archive.Crowding;
import org.opt4j.core.common.completer.SequentialIndividualCompleter;
import org.opt4j.core.common.random.Rand;
import org.opt4j.core.common.random.RandomJava;
import org.opt4j.core.genotype.DoubleGenotype;
import org.opt4j.core.optimizer.Control;
import org.opt4j.core.optimizer.IndividualCompleter;
import org.opt4j.core.optimizer.Population;
import org.opt4j.core.optimizer.TerminationException;
import org.opt4j.operators.crossover.CrossoverDoubleDefault;
import org.opt4j.operators.crossover.Pair;
import org.opt4j.operators.mutate.ConstantMutationRate;
import org.opt4j.operators.mutate.MutateDoubleGauss;
import org.opt4j.operators.normalize.NormalizeDoubleBorder;
import org.opt4j.optimizers.ea.ConstantCrossoverRate;
import org.opt4j.optimizers.ea.CouplerDefault;
import org.opt4j.optimizers.ea.EvolutionaryAlgorithm;
import org.opt4j.optimizers.ea.Mating;
import org.opt4j.optimizers.ea.MatingCrossoverMutate;
import org.opt4j.optimizers.ea.Nsga2;
import org.opt4j.optimizers.ea.Selector;
import org.opt4j.optimizers.ea.Spea2;

/**
 * Searches genes from 0 to 1 with Opt4J, for two aims at once: a low loss, and staying near the
 * genes it started from. Opt4J's parts are wired by hand, because its injector needs reflection and
 * class definition that Solr's security manager may refuse.
 */
final class EvolutionarySearch {
  private static final int POPULATION = 48;
  private static final int OFFSPRING = 32;
  private static final int TOURNAMENT = 1;
  private static final double CROSSOVER_RATE = 0.9;
  private static final double MUTATED_GENES = 2;
  private static final double MUTATION_SIZE = 0.15;

  private final double[] start;
  private final ToDoubleFunction<double[]> loss;
  private final double priceOfDistance;
  private final Rand random;
  private int born;
  private double[] best;
  private double bestCost = Double.POSITIVE_INFINITY;

  private EvolutionarySearch(
      double[] start, ToDoubleFunction<double[]> loss, double priceOfDistance, long seed) {
    this.start = start;
    this.loss = loss;
    this.priceOfDistance = priceOfDistance;
    random = new RandomJava(seed);
    best = start;
  }

  /** The genes with the lowest sum of loss and priced squared distance from the start. */
  static double[] search(
      double[] start,
      ToDoubleFunction<double[]> loss,
      double priceOfDistance,
      TrainingOptions options,
      DoubleConsumer progress) {
    EvolutionarySearch evolution =
        new EvolutionarySearch(start, loss, priceOfDistance, options.seed());
    Population population = new Population();
    IndividualCompleter completer =
        new SequentialIndividualCompleter(
            new Control(), EvolutionarySearch::genes, genes -> evolution.judge((double[]) genes));
    EvolutionaryAlgorithm algorithm =
        evolution.assemble(options.algorithm(), population, completer);
    algorithm.initialize();
    try {
      completer.complete(population);
      for (int generation = 1; generation <= options.generations(); generation++) {
        algorithm.next();
        completer.complete(population);
        progress.accept((double) generation / options.generations());
      }
    } catch (TerminationException e) {
      throw new IllegalStateException("Opt4J stopped without being told to", e);
    }
    return evolution.best;
  }

  private EvolutionaryAlgorithm assemble(
      TrainingOptions.Algorithm algorithm, Population population, IndividualCompleter completer) {
    IndividualFactory factory =
        new DefaultIndividualFactory(() -> new Numbered(born++), this::founder);
    Selector selector =
        switch (algorithm) {
          case NSGA2 -> new Nsga2(random, TOURNAMENT, new Crowding());
          case SPEA2 -> new Spea2(TOURNAMENT, random);
        };
    return new EvolutionaryAlgorithm(
        population,
        factory,
        completer,
        selector,
        mating(factory),
        POPULATION,
        OFFSPRING,
        OFFSPRING);
  }

  private Mating mating(IndividualFactory factory) {
    NormalizeDoubleBorder bounds = new NormalizeDoubleBorder();
    CrossoverDoubleDefault crossover = new CrossoverDoubleDefault(bounds, random);
    MutateDoubleGauss mutation = new MutateDoubleGauss(random, bounds, MUTATION_SIZE);
    return new MatingCrossoverMutate(
        (a, b) -> {
          Pair<DoubleGenotype> young = crossover.crossover((DoubleGenotype) a, (DoubleGenotype) b);
          return new Pair<>(young.getFirst(), young.getSecond());
        },
        (genotype, rate) -> mutation.mutate((DoubleGenotype) genotype, rate),
        genotype -> genotype(genes(genotype)),
        new CouplerDefault(),
        new ConstantCrossoverRate(CROSSOVER_RATE),
        new ConstantMutationRate(MUTATED_GENES / start.length),
        random,
        factory);
  }

  /** The first founder is the start itself; later ones stray ever further from it. */
  private Genotype founder() {
    double spread = Math.max(0, born - 1) / (double) POPULATION;
    return genotype(
        Arrays.stream(start).map(g -> g + spread * (random.nextDouble() - g)).toArray());
  }

  private Objectives judge(double[] genes) {
    double lost = loss.applyAsDouble(genes);
    double distance = 0;
    for (int i = 0; i < genes.length; i++) {
      distance += (genes[i] - start[i]) * (genes[i] - start[i]);
    }
    double cost = lost + priceOfDistance * distance;
    if (cost < bestCost) {
      bestCost = cost;
      best = genes;
    }
    Objectives objectives = new Objectives();
    objectives.add("loss", Sign.MIN, lost);
    objectives.add("distance", Sign.MIN, distance);
    return objectives;
  }

  private static double[] genes(Genotype genotype) {
    return ((DoubleGenotype) genotype).stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static Genotype genotype(double[] genes) {
    DoubleGenotype genotype = new DoubleGenotype(0, 1);
    Arrays.stream(genes).forEach(genotype::add);
    return genotype;
  }

  /** Opt4J keeps individuals in hash maps, so a seed repeats a run only if hash codes repeat. */
  private static final class Numbered extends Individual {
    private final int number;

    Numbered(int number) {
      this.number = number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Numbered that && number == that.number;
    }

    @Override
    public int hashCode() {
      return number;
    }
  }
}
