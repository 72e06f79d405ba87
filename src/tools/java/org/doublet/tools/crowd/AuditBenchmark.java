package org.doublet.tools.crowd;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.audit.AuditAnswers;
import org.doublet.audit.AuditSample;
import org.doublet.audit.AuditSampler;
import org.doublet.audit.HiddenWorks;
import org.doublet.audit.MergeTrees;
import org.doublet.crowd.RecordPair;
import org.doublet.group.Corpus;
import org.doublet.group.MemoryCorpus;
import org.doublet.learn.GroupedCollection;
import org.doublet.learn.TrainingOptions;
import org.doublet.profile.Profile;
import org.doublet.tools.ToolArguments;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.doublet.tools.work.WorksInMemory;
import org.doublet.work.WorkScorer;
import org.doublet.work.Works;

/** Prints how often an audit's interval holds the true number of hidden works. */
public final class AuditBenchmark {
  private static final String USAGE =
      """
      Usage: audit-benchmark [COLLECTION[:MODEL] | COLLECTION@work ...] [options]
      With no collection: all labelled ones. MODEL is a shipped model or a file; without one, a
      shipped forest that was not trained on the collection.

        --size N      the answers of an audit; 100 by default
        --seeds N     the audits of each collection; 20 by default
        --repair N    instead, what is left after an audit, N answers to tasks and one training""";
  private static final String OF_WORKS = "@work";
  private static final List<String> COLLECTIONS =
      List.of(
          "stroke",
          "haematology",
          "digital-work",
          "dblp-acm",
          "medrxiv",
          "misq",
          "cora",
          "swissbib",
          "hathi",
          "japan",
          "gpo",
          "medrxiv@work",
          "mpce@work",
          "bibrcat@work",
          "openiti@work");

  private final ToolArguments arguments;
  private final int size;
  private final int seeds;

  /** The groups after the audit, after the tasks, and after the training. */
  private record Repair(
      GroupingFigures audited, GroupingFigures answered, GroupingFigures trained, boolean harmed) {}

  private AuditBenchmark(ToolArguments arguments) {
    this.arguments = arguments;
    size = arguments.number("size", 100, 1, 1000);
    seeds = arguments.number("seeds", 20, 1, 10_000);
  }

  public static void main(String[] args) {
    ToolArguments arguments = new ToolArguments(USAGE, args);
    AuditBenchmark benchmark = new AuditBenchmark(arguments);
    List<String> operands = arguments.operands().isEmpty() ? COLLECTIONS : arguments.operands();
    if (arguments.has("repair")) {
      System.out.println(
          "| Collection | Start | Hidden (missed) | After the audit | After the tasks"
              + " | After training | Most left | Harmful |\n|---|---|--:|--:|--:|--:|--:|--:|");
      operands.stream().filter(name -> !name.endsWith(OF_WORKS)).forEach(benchmark::repair);
    } else {
      System.out.println(
          "| Collection | Model | Hidden records | Hidden works | Mean estimate | Mean interval"
              + " | Holds the truth |\n|---|---|--:|--:|--:|--:|--:|");
      operands.forEach(benchmark::cover);
    }
  }

  private void cover(String operand) {
    if (operand.endsWith(OF_WORKS)) {
      coverWorks(BenchmarkStart.dataset(operand.replace(OF_WORKS, ""), arguments));
      return;
    }
    BenchmarkStart start = BenchmarkStart.of(operand, true, arguments);
    InMemoryCollection catalogue = start.catalogue();
    GroupedCollection groups = catalogue.grouped(start.model(), List.of());
    print(
        catalogue.name + " | `" + start.modelName() + "`",
        InMemoryCollection.trees(groups),
        catalogue::areSame,
        catalogue.figures(groups.grouping()).hidden());
  }

  private void coverWorks(Dataset dataset) {
    Profile profile = Profile.bibliographic();
    Corpus corpus =
        new MemoryCorpus(profile, dataset.records().stream().map(profile::prepare).toList());
    Works.Editions editions = WorksInMemory.editions(corpus);
    WorkScorer scorer = new WorkScorer(profile);
    Works works = WorksInMemory.works(editions, scorer);
    List<MergeTrees.Scored> scored =
        List.of(
            new MergeTrees.Scored(editions.links(), editions.judge()),
            new MergeTrees.Scored(works.links(), scorer.judgeBeside(editions.judge())));
    Map<String, String> gold = dataset.works();
    print(
        dataset.name() + " | works",
        new MergeTrees(corpus, works.grouping(), scored, List.of()),
        pair -> gold.getOrDefault(pair.a(), pair.a()).equals(gold.get(pair.b())),
        GroupingFigures.of(gold, works.grouping().ids(corpus)).hidden());
  }

  private void print(String title, MergeTrees trees, Predicate<RecordPair> areSame, int truth) {
    List<AuditSample> samples =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(seed -> AuditSampler.draw(trees, id -> true, size, seed))
            .toList();
    List<HiddenWorks> found = samples.stream().map(sample -> answered(sample, areSame)).toList();
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %d | %.0f | %.0f to %.0f | %d of %d |%n",
        title,
        samples.get(0).hiddenRecords(),
        truth,
        mean(found, HiddenWorks::estimate),
        mean(found, HiddenWorks::low),
        mean(found, HiddenWorks::high),
        found.stream().filter(each -> each.low() <= truth && truth <= each.high()).count(),
        seeds);
  }

  private static HiddenWorks answered(AuditSample sample, Predicate<RecordPair> areSame) {
    Map<RecordPair, Boolean> answers =
        sample.pairs().stream()
            .map(AuditSample.Drawn::pair)
            .collect(Collectors.toMap(pair -> pair, areSame::test));
    return new AuditAnswers(sample, answers).hidden();
  }

  private void repair(String operand) {
    BenchmarkStart start = BenchmarkStart.of(operand, true, arguments);
    InMemoryCollection catalogue = start.catalogue();
    GroupedCollection groups = catalogue.grouped(start.model(), List.of());
    List<Repair> runs =
        IntStream.rangeClosed(1, seeds)
            .parallel()
            .mapToObj(seed -> repair(new SimulatedCurator(catalogue, groups, false, seed), seed))
            .toList();
    System.out.printf(
        "| %s | `%s` | %s | %s | %s | %s | %d | %d of %d |%n",
        catalogue.name,
        start.modelName(),
        errors(List.of(catalogue.figures(groups.grouping()))),
        errors(runs.stream().map(Repair::audited).toList()),
        errors(runs.stream().map(Repair::answered).toList()),
        errors(runs.stream().map(Repair::trained).toList()),
        runs.stream().map(run -> run.trained.hidden()).max(Comparator.naturalOrder()).orElseThrow(),
        runs.stream().filter(Repair::harmed).count(),
        seeds);
  }

  private Repair repair(SimulatedCurator curator, int seed) {
    curator.audit(size, seed);
    GroupingFigures audited = curator.figures();
    curator.answerUpTo(curator.answers() + arguments.number("repair", 0, 0, 10_000));
    GroupingFigures answered = curator.figures();
    TrainingTrial trial = curator.train(TrainingOptions.forest(), true);
    return new Repair(audited, answered, curator.figures(), trial.isHarmedBy(trial.after()));
  }

  private static String errors(List<GroupingFigures> runs) {
    return String.format(
        Locale.ROOT,
        "%.0f (%.0f)",
        mean(runs, GroupingFigures::hidden),
        mean(runs, GroupingFigures::missed));
  }

  private static <T> double mean(List<T> runs, ToDoubleFunction<T> figure) {
    return runs.stream().mapToDouble(figure).average().orElseThrow();
  }
}
