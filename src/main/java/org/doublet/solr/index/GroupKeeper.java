package org.doublet.solr.index;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.DirectoryReader;
import org.doublet.group.Judge;
import org.doublet.group.Links;
import org.doublet.group.Progress;
import org.doublet.profile.Profile;

/**
 * Keeps the groups of one index as it changes. Trials of another model or threshold run on a thread
 * of their own, so that they never hold up the groups in force.
 */
public final class GroupKeeper implements AutoCloseable {
  /** A restart scores at most about this many pairs again. */
  private static final long PAIRS_BETWEEN_SAVES = 20_000;

  private final Corpora corpora;
  private final SavedLinks saved;
  private final GroupingMeters meters = new GroupingMeters();
  private final Grouper inForce;
  private final Grouper trials;
  private final AtomicLong pairsScoredAtSave = new AtomicLong();

  public GroupKeeper(Profile profile, Path folder) {
    corpora = new Corpora(profile);
    saved = new SavedLinks(folder);
    inForce = new Grouper("group", corpora, meters, meters.progress, judge -> saved.load());
    trials =
        new Grouper("trial", corpora, new GroupingMeters(), new Progress(), this::linksInForce);
  }

  private Links linksInForce(Judge judge) {
    return inForce.latest().map(IndexGroups::links).orElse(Links.NONE);
  }

  public IndexCorpus corpus(DirectoryReader index) {
    return corpora.of(index);
  }

  /**
   * The groups of a reader that the caller holds open, or empty if they take longer than the wait.
   * The caller closes them.
   */
  public Optional<IndexGroups> await(
      DirectoryReader index, Criteria criteria, boolean trial, long waitMillis) {
    return Background.await(
            (trial ? trials : inForce).request(index, criteria, waitMillis), waitMillis)
        .flatMap(groups -> groups)
        .filter(IndexGroups::tryHold);
  }

  /** The groups in force that were computed last, however old. The caller closes them. */
  public Optional<IndexGroups> latest() {
    return inForce.latest().filter(IndexGroups::tryHold);
  }

  /**
   * Brings the groups in force up to a reader, then saves links if enough were scored. Returns the
   * stamp.
   */
  public long catchUp(DirectoryReader index, Criteria criteria) {
    IndexGroups groups =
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
    return groups.stamp();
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
