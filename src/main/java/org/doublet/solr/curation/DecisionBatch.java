package org.doublet.solr.curation;

import java.util.List;
import java.util.stream.Stream;
import org.doublet.crowd.Answer;
import org.doublet.crowd.RecordPair;
import org.doublet.solr.feedback.StoredJudgements;
import org.doublet.work.GroupingLevel;
import org.jspecify.annotations.Nullable;

/**
 * What one request changed, as it is stored. The names of the components are part of the format.
 *
 * @param number orders the batches
 * @param by the curator ("" without authentication)
 * @param time in milliseconds since 1970
 * @param undone when it was undone, or 0
 */
record DecisionBatch(
    String id, long number, Action action, String by, long time, long undone, List<Edit> edits) {
  /** Where the decisions came from. */
  enum Action {
    DECIDED,
    IMPORTED,
    PROMOTED
  }

  /**
   * @param answer null for a retraction
   * @param before the decision that this replaced
   */
  record Edit(
      String a,
      String b,
      GroupingLevel level,
      @Nullable Answer answer,
      StoredJudgements.@Nullable Backup before) {
    RecordPair pair() {
      return new RecordPair(a, b);
    }

    /** Whether this found the answer that an earlier edit of its subject left. */
    boolean replaced(Edit earlier) {
      return earlier.answer == (before == null ? null : before.judgement().answer());
    }

    /** Equal for edits of the same decision. */
    List<Object> subject() {
      return List.of(pair(), level);
    }
  }

  List<String> ids() {
    return edits.stream().flatMap(edit -> Stream.of(edit.a, edit.b)).toList();
  }

  DecisionBatch undoneNow() {
    return new DecisionBatch(id, number, action, by, time, System.currentTimeMillis(), edits);
  }
}
