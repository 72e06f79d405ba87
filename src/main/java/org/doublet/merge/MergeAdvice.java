package org.doublet.merge;

import java.util.List;
import java.util.Optional;
import org.doublet.profile.MergeRule;

/** What curators' choices say about merging. It outranks the profile's rules. */
public interface MergeAdvice {
  /** No choices yet. */
  MergeAdvice NONE = new MergeAdvice() {};

  /** The member whose value of this field a curator chose, if it is among these ids. */
  default Optional<String> chosenMember(String field, List<String> memberIds) {
    return Optional.empty();
  }

  /** The rule that has been learned for a field. */
  default Optional<MergeRule> rule(String field) {
    return Optional.empty();
  }

  /** The sources that have been learned for a field, best first; empty for the profile's. */
  default List<String> sources(String field) {
    return List.of();
  }
}
