package org.doublet.solr.grouping;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.lucene.index.DirectoryReader;
import org.doublet.group.Grouping;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.solr.node.BackgroundWork;
import org.doublet.work.GroupingLevel;
import org.doublet.work.Works;

/**
 * Keeps the groups of one index as it changes, and its works once somebody has asked for them.
 * Works, and trials of another model or threshold, run on threads of their own, so that they never
 * hold up the editions in force.
 */
public final class GroupCache implements AutoCloseable {
  private final CorpusCache corpora;
  private final SavedLinks saved;
  private final SavedLinks savedOfWorks;
  private final GroupingMeters meters = new GroupingMeters();
  private final GroupingMeters metersOfWorks = new GroupingMeters();
  private final GroupingWorker inForce;
  private final GroupingWorker trials;
  private final GroupingWorker works;
  private final GroupingWorker trialWorks;
  private volatile boolean keepsWorks;

  public GroupCache(CorpusCache corpora, Path folder) {
    this.corpora = corpora;
    saved = new SavedLinks(folder, "links");
    savedOfWorks = new SavedLinks(folder, "work-links");
    inForce = new GroupingWorker("group", corpora, meters, editionStep(saved::load));
    trials =
        new GroupingWorker(
            "trial",
            corpora,
            new GroupingMeters(),
            editionStep(
                () -> inForce.latest().map(GroupsSnapshot::links).orElse(ScoredLinks.NONE)));
    works =
        new GroupingWorker("work", corpora, metersOfWorks, workStep(inForce, savedOfWorks::load));
    trialWorks =
        new GroupingWorker(
            "trial-work", corpora, new GroupingMeters(), workStep(trials, () -> ScoredLinks.NONE));
  }

  /**
   * @param startingLinks where to start when the latest links do not serve a judge
   */
  private static GroupingStep editionStep(Supplier<ScoredLinks> startingLinks) {
    return (before, corpus, criteria, progress) -> {
      ThresholdedScorer judge = criteria.judge();
      ScoredLinks known =
          before != null && before.links().serves(judge) ? before.links() : startingLinks.get();
      ScoredLinks links = known.update(corpus, judge, progress);
      Grouping editions =
          (before == null ? Grouping.NONE : before.editions())
              .update(corpus, links, judge, criteria.constraints(), progress);
      return new GroupsSnapshot(corpus, criteria, links, editions, Works.NONE);
    };
  }

  private static GroupingStep workStep(
      GroupingWorker ofEditions, Supplier<ScoredLinks> startingLinks) {
    return (before, corpus, criteria, progress) -> {
      GroupsSnapshot groups = ofEditions.finish(corpus.index(), criteria.editions());
      Works.Editions editions =
          new Works.Editions(corpus, groups.links(), groups.criteria().judge(), groups.editions());
      Works works =
          (before == null ? Works.startingFrom(startingLinks.get()) : before.works())
              .update(editions, criteria.workScorer(), criteria.constraints(), progress);
      return new GroupsSnapshot(corpus, criteria, groups.links(), groups.editions(), works);
    };
  }

  public IndexCorpus corpus(DirectoryReader index) {
    return corpora.of(index);
  }

  /**
   * The groups of a reader that the caller holds open, or empty if they take longer than the wait.
   * The caller closes them.
   */
  public Optional<GroupsSnapshot> await(
      DirectoryReader index, GroupingCriteria criteria, boolean trial, long waitMillis) {
    GroupingWorker worker = trial ? trials : inForce;
    if (criteria.level() == GroupingLevel.WORK) {
      worker = trial ? trialWorks : works;
      if (!trial) {
        keepsWorks = true;
      }
    }
    return BackgroundWork.await(worker.request(index, criteria, waitMillis), waitMillis)
        .flatMap(groups -> groups)
        .filter(GroupsSnapshot::tryHold);
  }

  /**
   * The groups in force that were computed last, however old; editions stand in until there are
   * works. The caller closes them.
   */
  public Optional<GroupsSnapshot> latest(GroupingLevel level) {
    return (level == GroupingLevel.WORK ? works.latest().or(inForce::latest) : inForce.latest())
        .filter(GroupsSnapshot::tryHold);
  }

  /** Whether works were asked for since the core loaded, and so are kept fresh. */
  public boolean keepsWorks() {
    return keepsWorks;
  }

  /** Whether these criteria ask for works before any were computed. */
  public boolean lacksWorks(GroupingCriteria criteria) {
    return criteria.level() == GroupingLevel.WORK && works.latest().isEmpty();
  }

  /** Brings the groups in force up to a reader, then saves links if enough were scored. */
  public void catchUp(DirectoryReader index, GroupingCriteria criteria) {
    GroupsSnapshot groups = inForce.finish(index, criteria);
    for (GroupingWorker worker : List.of(trials, trialWorks)) {
      if (worker.latest().filter(trial -> trial.corpus() != groups.corpus()).isPresent()) {
        worker.forget();
      }
    }
    saved.saveIfDue(groups.links(), meters.progress.pairsScored());
    if (keepsWorks) {
      ScoredLinks links = works.finish(index, criteria.at(GroupingLevel.WORK)).works().links();
      savedOfWorks.saveIfDue(links, metersOfWorks.progress.pairsScored());
    }
  }

  /** How far the running work is, from 0 to 1; empty when none runs. */
  public OptionalDouble progress() {
    if (inForce.isBusy()) {
      return OptionalDouble.of(meters.progress.fraction());
    }
    return works.isBusy()
        ? OptionalDouble.of(metersOfWorks.progress.fraction())
        : OptionalDouble.empty();
  }

  /** The figures of the work done since the core loaded, by name. */
  public Map<String, Long> meters() {
    Map<String, Long> figures = meters.read();
    if (keepsWorks) {
      Map<String, Long> ofWorks = metersOfWorks.read();
      figures.put("works", ofWorks.getOrDefault("groups", 0L));
      figures.put("lastWorksMs", ofWorks.getOrDefault("lastGroupingMs", 0L));
    }
    return figures;
  }

  @Override
  public void close() {
    // Works wait for editions, so those stop first.
    List.of(trials, inForce, trialWorks, works).forEach(GroupingWorker::close);
    corpora.clear();
  }
}
