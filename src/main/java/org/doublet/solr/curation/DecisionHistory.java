package org.doublet.solr.curation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.Judgement;
import org.doublet.solr.feedback.PostedJudgement;
import org.doublet.solr.feedback.StoredJudgements;
import org.doublet.solr.store.StoredValues;
import org.doublet.work.GroupingLevel;

/** Stores decisions together with what they replace, so that a batch can be undone. */
final class DecisionHistory {
  private static final int BATCHES_KEPT = 1000;
  private static final int EDITS_KEPT = 50_000;

  private final FeedbackStore store;
  private final FeedbackState feedback;
  private final StoredValues<DecisionBatch> batches;

  DecisionHistory(FeedbackStore store, FeedbackState feedback) {
    this.store = store;
    this.feedback = feedback;
    batches = new StoredValues<>(store, "decision-batch", DecisionBatch.class);
  }

  List<DecisionBatch> newestFirst() {
    return batches.all().values().stream()
        .sorted(
            Comparator.comparingLong(DecisionBatch::number)
                .thenComparing(DecisionBatch::id)
                .reversed())
        .toList();
  }

  /** Stores all or nothing, and replies with the {@code batch} if any decision changed. */
  synchronized void write(
      Map<GroupingLevel, List<PostedJudgement>> posted,
      DecisionBatch.Action action,
      RouteCall call) {
    // Both levels may ask to store the values of one record.
    Set<FeedbackStore.Change> changes = new LinkedHashSet<>();
    List<DecisionBatch.Edit> edits = new ArrayList<>();
    posted.forEach(
        (level, decisions) -> {
          StoredJudgements stored = feedback.decisionsAt(level);
          changes.addAll(stored.changes(decisions, call.records()));
          stored.latest(decisions).forEach(decision -> edit(decision, level).ifPresent(edits::add));
        });
    String id = UUID.randomUUID().toString();
    if (!edits.isEmpty()) {
      List<DecisionBatch> earlier = newestFirst();
      long number = earlier.isEmpty() ? 1 : earlier.get(0).number() + 1;
      changes.add(
          batches.change(
              id,
              new DecisionBatch(
                  id,
                  number,
                  action,
                  call.user().orElse(""),
                  System.currentTimeMillis(),
                  0,
                  edits)));
      changes.addAll(forgetting(earlier, edits.size()));
    }
    store.write(List.copyOf(changes));
    if (!edits.isEmpty()) {
      call.reply("batch", id);
    }
  }

  private Optional<DecisionBatch.Edit> edit(PostedJudgement decision, GroupingLevel level) {
    StoredJudgements stored = feedback.decisionsAt(level);
    Optional<Judgement> before = stored.find(decision.pair(), "");
    return stored.repeats(decision) || (before.isEmpty() && decision.answer() == null)
        ? Optional.empty()
        : Optional.of(
            new DecisionBatch.Edit(
                decision.a(),
                decision.b(),
                level,
                decision.answer(),
                before.map(stored::backUp).orElse(null)));
  }

  private List<FeedbackStore.Change> forgetting(List<DecisionBatch> earlier, int newEdits) {
    List<FeedbackStore.Change> changes = new ArrayList<>();
    int edits = newEdits;
    for (int i = 0; i < earlier.size(); i++) {
      edits += earlier.get(i).edits().size();
      if (i + 1 >= BATCHES_KEPT || edits > EDITS_KEPT) {
        changes.add(batches.change(earlier.get(i).id(), null));
      }
    }
    return changes;
  }

  /**
   * Puts back what a batch replaced, but for pairs decided again since. Replies with both counts.
   */
  synchronized void undo(String id, RouteCall call) {
    store.refresh();
    DecisionBatch batch =
        call
            .records()
            .changeableAmong(Stream.ofNullable(batches.all().get(id)).toList(), DecisionBatch::ids)
            .stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "There is no batch '" + id + "' in /dedup/decisions/history"));
    if (batch.undone() != 0) {
      throw new IllegalArgumentException("The batch '" + id + "' is undone already");
    }
    Set<List<Object>> decidedSince =
        newestFirst().stream()
            .takeWhile(later -> !later.id().equals(id))
            .filter(later -> later.undone() == 0)
            .flatMap(later -> later.edits().stream().map(DecisionBatch.Edit::subject))
            .collect(Collectors.toSet());
    List<DecisionBatch.Edit> standing =
        batch.edits().stream()
            .filter(edit -> !decidedSince.contains(edit.subject()) && holds(edit))
            .toList();
    if (standing.isEmpty()) {
      throw new IllegalArgumentException(
          "All of this batch was decided again since: undo that first");
    }
    Set<FeedbackStore.Change> changes = new LinkedHashSet<>();
    Map<List<Object>, List<DecisionBatch.Edit>> undone = undoneBefore(id);
    for (DecisionBatch.Edit edit : standing) {
      DecisionBatch.Edit first = edit;
      // What it replaced may have been undone meanwhile, and must not come back.
      for (DecisionBatch.Edit earlier : undone.getOrDefault(edit.subject(), List.of())) {
        first = first.replaced(earlier) ? earlier : first;
      }
      changes.addAll(feedback.decisionsAt(edit.level()).restoring(edit.pair(), first.before()));
    }
    changes.add(batches.change(id, batch.undoneNow()));
    store.write(List.copyOf(changes));
    call.reply("undone", standing.size());
    call.reply("kept", batch.edits().size() - standing.size());
  }

  /** By subject and newest first: the undone edits between a batch and the last that stands. */
  private Map<List<Object>, List<DecisionBatch.Edit>> undoneBefore(String id) {
    Map<List<Object>, List<DecisionBatch.Edit>> undone = new HashMap<>();
    Set<List<Object>> standing = new HashSet<>();
    for (DecisionBatch earlier :
        newestFirst().stream().dropWhile(batch -> !batch.id().equals(id)).skip(1).toList()) {
      for (DecisionBatch.Edit edit : earlier.edits()) {
        if (earlier.undone() == 0) {
          standing.add(edit.subject());
        } else if (!standing.contains(edit.subject())) {
          undone.computeIfAbsent(edit.subject(), subject -> new ArrayList<>()).add(edit);
        }
      }
    }
    return undone;
  }

  private boolean holds(DecisionBatch.Edit edit) {
    return feedback
        .decisionsAt(edit.level())
        .find(edit.pair(), "")
        .map(Judgement::answer)
        .equals(Optional.ofNullable(edit.answer()));
  }
}
