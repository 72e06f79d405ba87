package org.doublet.work;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doublet.group.ComponentClusterer;
import org.doublet.group.ComponentClusterer.Member;

/**
 * Two translations need not resemble each other, so a link is not asked to cohere with the whole
 * work as copies are. It is refused when some record on one side speaks against one on the other.
 */
final class WorkCohesion implements ComponentClusterer.Cohesion {
  /** A cluster is judged by this many of its records, the most complete that differ. */
  private static final int WITNESSES = 8;

  private final Map<Integer, WorkTraits> traits = new HashMap<>();

  private final WorkScorer scorer;

  WorkCohesion(WorkScorer scorer) {
    this.scorer = scorer;
  }

  WorkTraits traits(Member member) {
    return traits.computeIfAbsent(member.doc(), doc -> new WorkTraits(member.record()));
  }

  @Override
  public boolean allows(List<Member> some, List<Member> others) {
    return some.stream()
        .noneMatch(a -> others.stream().anyMatch(b -> scorer.conflict(traits(a), traits(b))));
  }

  @Override
  public List<Member> witnesses(List<Member> members) {
    Set<String> seen = new HashSet<>();
    return members.stream()
        .filter(member -> seen.add(traits(member).testimony()))
        .limit(WITNESSES)
        .toList();
  }
}
