package org.doublet.group;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.doublet.group.ComponentClusterer.Member;
import org.doublet.profile.PreparedRecord;

/**
 * Tells a run of like titles from a slip. Two titles that each have a word of their own may be one
 * title misread. Where a third differs from both in that way, they are a frame filled three times.
 *
 * @param titles records of one component, each with another title
 */
record TitleRun(List<PreparedRecord> titles, BiPredicate<PreparedRecord, PreparedRecord> reworded) {
  /** A run shows in its first few titles, and a much-cited paper has hundreds. */
  private static final int MOST_TITLES = 16;

  static TitleRun among(List<Member> members, ThresholdedScorer judge) {
    Set<String> seen = new HashSet<>();
    return new TitleRun(
        members.stream()
            .map(Member::record)
            .filter(record -> seen.add(record.title().text()))
            .limit(MOST_TITLES)
            .toList(),
        judge.reworded());
  }

  boolean parts(PreparedRecord a, PreparedRecord b) {
    return titles.size() > 2
        && !a.title().text().equals(b.title().text())
        && reworded.test(a, b)
        && titles.stream().anyMatch(third -> reworded.test(a, third) && reworded.test(b, third));
  }
}
