package org.doublet.solr.learn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.doublet.input.EnumLabels;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.work.GroupingLevel;
import org.doublet.work.WorkLearner;
import org.doublet.work.WorkScorer;

/** Trains the part of a model that judges works, and leaves its editions as they are. */
final class WorkTraining {
  private final Profile profile;
  private final Model start;
  private final WorkLearner learner;
  private final List<WorkLearner.Label> labels;

  WorkTraining(Profile profile, Model start, List<LabelledPair> pairs) {
    this.profile = profile;
    this.start = start;
    learner = new WorkLearner(WorkScorer.of(start, profile));
    labels = pairs.stream().map(this::label).toList();
  }

  private WorkLearner.Label label(LabelledPair pair) {
    return new WorkLearner.Label(
        profile.prepare(pair.a()), profile.prepare(pair.b()), pair.duplicate());
  }

  void checkEnough() {
    learner.checkEnough(labels);
  }

  TrainingJob.Trained run(GroupsSnapshot groups, DoubleConsumer progress) {
    WorkLearner.Outcome outcome = learner.learn(labels, groups.corpus(), groups.links(), progress);
    // What was learned is compared with the start, which says nothing of any other model.
    boolean better = outcome.isBetter() && start.name().equals(groups.criteria().model().name());
    return new TrainingJob.Trained(
        start.withWorks(Optional.of(outcome.model().toJson())),
        better,
        overtaken -> report(outcome, better, overtaken));
  }

  private Map<String, Object> report(
      WorkLearner.Outcome outcome, boolean better, boolean overtaken) {
    WorkLearner.Errors before = outcome.before();
    WorkLearner.Errors after = outcome.after();
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("level", EnumLabels.of(GroupingLevel.WORK));
    report.put("labels", labels.size());
    report.put("heldOut", outcome.usable());
    report.put("better", better);
    report.put("before", describe(before));
    report.put("after", describe(after));
    report.put(
        "message",
        String.format(
            Locale.ROOT,
            "Of %d held-out decisions on works it joins %d pairs wrongly and misses %d, against %d"
                + " and %d for '%s'.%s",
            outcome.usable(),
            after.wrongJoins(),
            after.missedJoins(),
            before.wrongJoins(),
            before.missedJoins(),
            start.name(),
            overtaken ? " Another model was activated meanwhile." : ""));
    return report;
  }

  private static Map<String, Object> describe(WorkLearner.Errors errors) {
    return new TreeMap<>(
        Map.of("falseMerges", errors.wrongJoins(), "missed", errors.missedJoins()));
  }
}
