package org.doublet.solr.feedback;

import java.util.LinkedHashMap;
import java.util.Map;
import org.doublet.crowd.ConsensusStrategy;
import org.doublet.crowd.TaskStrategy;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.learn.TrainingOptions;

/** The settings of votes, tasks and the loop, checked. */
public final class CrowdSettings {
  public final ConsensusStrategy consensus;
  public final TaskStrategy tasks;
  public final int candidates;
  public final int leaseSeconds;
  public final int goldEvery;
  public final int qualification;
  public final int votesPerMinute;
  public final boolean loop;
  public final int retrainAfter;
  public final TrainingOptions.Method learner;

  /** Takes the settings that differ from the defaults. A wrong one is named in the error. */
  CrowdSettings(Map<String, ?> values) {
    InputReader given = InputReader.settings("crowd", values);
    consensus = given.choice("consensus", ConsensusStrategy.DAWID_SKENE);
    tasks = given.choice("tasks", TaskStrategy.A2);
    candidates = given.whole("candidates", 2, 10, 3);
    leaseSeconds = given.whole("leaseSeconds", 1, 604_800, 600);
    goldEvery = given.whole("goldEvery", 0, 1000, 0);
    qualification = given.whole("qualification", 0, 100, 0);
    votesPerMinute = given.whole("votesPerMinute", 1, 10_000_000, 10_000);
    loop = given.flag("loop", false);
    retrainAfter = given.whole("retrainAfter", 1, 1_000_000, 25);
    learner = given.choice("learner", TrainingOptions.Method.FOREST);
    given.only(describe().keySet().toArray(String[]::new));
  }

  public Map<String, Object> describe() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("consensus", EnumLabels.of(consensus));
    all.put("tasks", tasks.name());
    all.put("candidates", candidates);
    all.put("leaseSeconds", leaseSeconds);
    all.put("goldEvery", goldEvery);
    all.put("qualification", qualification);
    all.put("votesPerMinute", votesPerMinute);
    all.put("loop", loop);
    all.put("retrainAfter", retrainAfter);
    all.put("learner", EnumLabels.of(learner));
    return all;
  }
}
