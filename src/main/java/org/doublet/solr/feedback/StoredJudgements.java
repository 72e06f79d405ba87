package org.doublet.solr.feedback;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.crowd.Answer;
import org.doublet.crowd.RecordPair;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.feedback.RecordSnapshots.Snapshot;
import org.doublet.solr.store.StoredValues;
import org.jspecify.annotations.Nullable;

/** The stored votes (one for each voter and pair) or the stored decisions (one for each pair). */
public final class StoredJudgements {
  private final StoredValues<Judgement> entries;
  private final RecordSnapshots snapshots;
  private final boolean perVoter;

  private StoredJudgements(
      FeedbackStore store, String kind, RecordSnapshots snapshots, boolean perVoter) {
    entries = new StoredValues<>(store, kind, Judgement.class);
    this.snapshots = snapshots;
    this.perVoter = perVoter;
  }

  static StoredJudgements votes(FeedbackStore store, RecordSnapshots snapshots) {
    return new StoredJudgements(store, "vote", snapshots, true);
  }

  static StoredJudgements decisions(FeedbackStore store, RecordSnapshots snapshots) {
    return new StoredJudgements(store, "decision", snapshots, false);
  }

  /** Stored as a kind of their own, so that nothing takes them for decisions on editions. */
  static StoredJudgements workDecisions(FeedbackStore store, RecordSnapshots snapshots) {
    return new StoredJudgements(store, "work-decision", snapshots, false);
  }

  /** Oldest first: the same instance until they change. */
  public Map<String, Judgement> all() {
    return entries.all();
  }

  public Optional<Judgement> find(RecordPair pair, String by) {
    return Optional.ofNullable(all().get(key(pair, by)));
  }

  private String key(RecordPair pair, String by) {
    return StoredValues.key(pair.a(), pair.b(), perVoter ? by : "");
  }

  /** The submissions that no later one in the batch replaces. */
  public List<PostedJudgement> latest(List<PostedJudgement> batch) {
    Map<String, PostedJudgement> latest = new LinkedHashMap<>();
    for (PostedJudgement submission : batch) {
      String key = key(submission.pair(), submission.by());
      latest.remove(key);
      latest.put(key, submission);
    }
    return List.copyOf(latest.values());
  }

  /** Whether the same answer is stored already. */
  public boolean repeats(PostedJudgement submission) {
    return find(submission.pair(), submission.by())
        .filter(old -> old.answer() == submission.answer() && old.gold() == submission.gold())
        .isPresent();
  }

  /** The submissions that the caller may know to be stored already. */
  public Set<PostedJudgement> repeated(List<PostedJudgement> batch, RecordReader callersRecords) {
    return changeable(batch.stream().filter(this::repeats).toList(), callersRecords);
  }

  /** The {@link #latest} submissions that are not {@link #repeated}. */
  public List<PostedJudgement> fresh(List<PostedJudgement> batch, RecordReader callersRecords) {
    List<PostedJudgement> latest = latest(batch);
    Set<PostedJudgement> repeated = repeated(latest, callersRecords);
    return latest.stream().filter(submission -> !repeated.contains(submission)).toList();
  }

  private static Set<PostedJudgement> changeable(
      List<PostedJudgement> batch, RecordReader callersRecords) {
    return Set.copyOf(callersRecords.changeableAmong(batch, said -> said.pair().ids()));
  }

  /**
   * Checks a whole batch and returns the changes that store it, with the values of its records
   * first. What is stored can be retracted even after its records are gone, but not while one is
   * hidden.
   */
  public List<FeedbackStore.Change> changes(
      List<PostedJudgement> batch, RecordReader callersRecords) {
    Set<String> ids = idsIn(batch);
    Map<String, Snapshot> values = snapshots.take(callersRecords.visible(ids));
    Set<PostedJudgement> retractions =
        changeable(
            batch.stream()
                .filter(said -> said.answer() == null && find(said.pair(), said.by()).isPresent())
                .toList(),
            callersRecords);
    for (PostedJudgement submission : batch) {
      boolean retracts = retractions.contains(submission);
      for (String id : List.of(submission.a(), submission.b())) {
        if (!retracts && !values.containsKey(id)) {
          throw submission.error("unknown id '" + id + "' (is the record indexed and committed?)");
        }
      }
    }
    List<FeedbackStore.Change> changes = new ArrayList<>();
    List<PostedJudgement> standing = latest(batch);
    idsIn(standing.stream().filter(submission -> submission.answer() != null).toList())
        .forEach(id -> changes.add(snapshot(id, values).change()));
    standing.forEach(submission -> change(submission, values).ifPresent(changes::add));
    return changes;
  }

  /** A judgement with its values by their keys, which can be put back after both are gone. */
  public record Backup(Judgement judgement, Map<String, SourceRecord> values) {}

  public Backup backUp(Judgement judgement) {
    Map<String, SourceRecord> values = new HashMap<>();
    for (String key : List.of(judgement.valuesOfA(), judgement.valuesOfB())) {
      snapshots.read(key).ifPresent(record -> values.put(key, record));
    }
    return new Backup(judgement, values);
  }

  /** The changes that put a decision back as it was, or remove it if there was none. */
  public List<FeedbackStore.Change> restoring(RecordPair pair, @Nullable Backup backup) {
    List<FeedbackStore.Change> changes = new ArrayList<>();
    if (backup != null) {
      backup.values.forEach((key, values) -> changes.add(snapshots.storing(key, values)));
    }
    changes.add(entries.change(key(pair, ""), backup == null ? null : backup.judgement));
    return changes;
  }

  static Set<String> idsIn(List<PostedJudgement> batch) {
    return batch.stream().flatMap(s -> Stream.of(s.a(), s.b())).collect(Collectors.toSet());
  }

  /** Empty when the same was said before, of the same values. */
  private Optional<FeedbackStore.Change> change(
      PostedJudgement said, Map<String, Snapshot> values) {
    String key = key(said.pair(), said.by());
    Answer answer = said.answer();
    if (answer == null) {
      return Optional.of(entries.change(key, null));
    }
    String a = snapshot(said.a(), values).key();
    String b = snapshot(said.b(), values).key();
    Judgement old = all().get(key);
    if (old != null
        && old.answer() == answer
        && old.gold() == said.gold()
        && Set.of(a, b).equals(Set.of(old.valuesOfA(), old.valuesOfB()))) {
      return Optional.empty();
    }
    long now = System.currentTimeMillis();
    return Optional.of(
        entries.change(
            key, new Judgement(said.a(), said.b(), said.by(), answer, said.gold(), a, b, now)));
  }

  private static Snapshot snapshot(String id, Map<String, Snapshot> values) {
    return Objects.requireNonNull(values.get(id));
  }
}
