package org.doublet.solr.grouping;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.DirectoryReader;
import org.doublet.group.GroupingProgress;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.Profile;
import org.doublet.solr.node.BackgroundWork;

/**
 * Keeps the groups of one index as it changes. Trials of another model or threshold run on a thread
 * of their own, so that they never hold up the groups in force.
 */
public final class GroupCache implements AutoCloseable {
  /** A restart scores at most about this many pairs again. */
  private static final long PAIRS_BETWEEN_SAVES = 20_000;

  private final CorpusCache corpora;
  private final SavedLinks saved;
  private final GroupingMeters meters = new GroupingMeters();
  private final GroupingWorker inForce;
  private final GroupingWorker trials;
  private final AtomicLong pairsScoredAtSave = new AtomicLong();

  public GroupCache(Profile profile, Path folder) {
    corpora = new CorpusCache(profile);
    saved = new SavedLinks(folder);
    inForce = new GroupingWorker("group", corpora, meters, meters.progress, judge -> saved.load());
    trials =
        new GroupingWorker(
            "trial", corpora, new GroupingMeters(), new GroupingProgress(), this::linksInForce);
  }

  private ScoredLinks linksInForce(ThresholdedScorer judge) {
    return inForce.latest().map(GroupsSnapshot::links).orElse(ScoredLinks.NONE);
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
    return BackgroundWork.await(
            (trial ? trials : inForce).request(index, criteria, waitMillis), waitMillis)
        .flatMap(groups -> groups)
        .filter(GroupsSnapshot::tryHold);
  }

  /** The groups in force that were computed last, however old. The caller closes them. */
  public Optional<GroupsSnapshot> latest() {
    return inForce.latest().filter(GroupsSnapshot::tryHold);
  }

  /** Brings the groups in force up to a reader, then saves links if enough were scored. */
  public void catchUp(DirectoryReader index, GroupingCriteria criteria) {
    GroupsSnapshot groups =
        inForce
            .request(index, criteria, Long.MAX_VALUE)
            .join()
            .orElseThrow(() -> new IllegalStateException("Too much grouping is queued"));
    if (trials.latest().filter(trial -> trial.corpus() != groups.corpus()).isPresent()) {
      trials.forget();
    }
    long scored = meters.progress.pairsScored();
    long atSave = pairsScoredAtSave.get();
    if (scored - atSave >= PAIRS_BETWEEN_SAVES && pairsScoredAtSave.compareAndSet(atSave, scored)) {
      saved.save(groups.links());
    }
  }

  /** How far the running work is, from 0 to 1; empty when none runs. */
  public OptionalDouble progress() {
    return inForce.isBusy()
        ? OptionalDouble.of(meters.progress.fraction())
        : OptionalDouble.empty();
  }

  public GroupingMeters meters() {
    return meters;
  }

  @Override
  public void close() {
    trials.close();
    inForce.close();
    corpora.clear();
  }
}
