package org.doublet.solr.crowd;

import java.util.ArrayList;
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
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Records;
import org.doublet.solr.api.Store;
import org.doublet.solr.crowd.Snapshots.Snapshot;

/** The stored votes (one for each voter and pair) or the stored decisions (one for each pair). */
final class Judgements {
  private final Ledger<Judgement> ledger;
  private final Snapshots snapshots;
  private final boolean perVoter;

  private Judgements(Doublet doublet, String kind, Snapshots snapshots, boolean perVoter) {
    ledger = new Ledger<>(doublet, kind, Judgement.class);
    this.snapshots = snapshots;
    this.perVoter = perVoter;
  }

  static Judgements votes(Doublet doublet, Snapshots snapshots) {
    return new Judgements(doublet, "vote", snapshots, true);
  }

  static Judgements decisions(Doublet doublet, Snapshots snapshots) {
    return new Judgements(doublet, "decision", snapshots, false);
  }

  /** Oldest first: the same instance until they change. */
  Map<String, Judgement> all() {
    return ledger.all();
  }

  Optional<Judgement> find(RecordPair pair, String by) {
    return Optional.ofNullable(all().get(key(pair, by)));
  }

  private String key(RecordPair pair, String by) {
    return Ledger.key(pair.a(), pair.b(), perVoter ? by : "");
  }

  /** The submissions that no later one in the batch replaces. */
  List<Submission> latest(List<Submission> batch) {
    Map<String, Submission> latest = new LinkedHashMap<>();
    for (Submission submission : batch) {
      String key = key(submission.pair(), submission.by());
      latest.remove(key);
      latest.put(key, submission);
    }
    return List.copyOf(latest.values());
  }

  /** Whether the same answer is stored already. */
  boolean repeats(Submission submission) {
    return find(submission.pair(), submission.by())
        .filter(old -> old.answer() == submission.answer())
        .isPresent();
  }

  /**
   * Checks a whole batch and returns the changes that store it, with the values of its records
   * first. What is stored can be retracted even after its records are gone.
   */
  List<Store.Change> changes(List<Submission> batch, Records callersRecords) {
    Set<String> ids = idsIn(batch);
    Map<String, Snapshot> values = snapshots.take(callersRecords.visible(ids));
    for (Submission submission : batch) {
      boolean retracts =
          submission.answer() == null && find(submission.pair(), submission.by()).isPresent();
      for (String id : List.of(submission.a(), submission.b())) {
        if (!retracts && !values.containsKey(id)) {
          throw submission.error("unknown id '" + id + "' (is the record indexed and committed?)");
        }
      }
    }
    List<Store.Change> changes = new ArrayList<>();
    List<Submission> standing = latest(batch);
    idsIn(standing.stream().filter(submission -> submission.answer() != null).toList())
        .forEach(id -> snapshot(id, values).change().ifPresent(changes::add));
    standing.forEach(submission -> change(submission, values).ifPresent(changes::add));
    return changes;
  }

  static Set<String> idsIn(List<Submission> batch) {
    return batch.stream().flatMap(s -> Stream.of(s.a(), s.b())).collect(Collectors.toSet());
  }

  /** Empty when the same was said before, of the same values. */
  private Optional<Store.Change> change(Submission said, Map<String, Snapshot> values) {
    String key = key(said.pair(), said.by());
    Answer answer = said.answer();
    if (answer == null) {
      return Optional.of(ledger.change(key, null));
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
        ledger.change(
            key, new Judgement(said.a(), said.b(), said.by(), answer, said.gold(), a, b, now)));
  }

  private static Snapshot snapshot(String id, Map<String, Snapshot> values) {
    return Objects.requireNonNull(values.get(id));
  }
}
