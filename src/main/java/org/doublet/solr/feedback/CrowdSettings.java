package org.doublet.solr.feedback;

import java.util.LinkedHashMap;
import java.util.Map;
import org.doublet.crowd.ConsensusStrategy;
import org.doublet.crowd.TaskStrategy;
import org.doublet.learn.TrainingOptions;
import org.doublet.profile.Settings;
import org.doublet.solr.crowd.Words;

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
    Settings given = new Settings("crowd", values);
    consensus =
        given.choice("consensus", ConsensusStrategy.class).orElse(ConsensusStrategy.DAWID_SKENE);
    tasks = given.choice("tasks", TaskStrategy.class).orElse(TaskStrategy.A2);
    candidates = given.whole("candidates", 3, 2, 10);
    leaseSeconds = given.whole("leaseSeconds", 600, 1, 604_800);
    goldEvery = given.whole("goldEvery", 0, 0, 1000);
    qualification = given.whole("qualification", 0, 0, 100);
    votesPerMinute = given.whole("votesPerMinute", 10_000, 1, 10_000_000);
    loop = given.flag("loop", false);
    retrainAfter = given.whole("retrainAfter", 25, 1, 1_000_000);
    learner =
        given.choice("learner", TrainingOptions.Method.class).orElse(TrainingOptions.Method.FOREST);
    given.allowOnly(describe().keySet().toArray(String[]::new));
  }

  public Map<String, Object> describe() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("consensus", Words.of(consensus));
    all.put("tasks", Words.of(tasks));
    all.put("candidates", candidates);
    all.put("leaseSeconds", leaseSeconds);
    all.put("goldEvery", goldEvery);
    all.put("qualification", qualification);
    all.put("votesPerMinute", votesPerMinute);
    all.put("loop", loop);
    all.put("retrainAfter", retrainAfter);
    all.put("learner", Words.of(learner));
    return all;
  }
}
