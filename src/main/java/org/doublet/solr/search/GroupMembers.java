package org.doublet.solr.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.doublet.merge.Merger;

/**
 * The members of one result's group that pass the filters: all that one searcher has, or all that
 * the shards have together.
 *
 * @param group the group's opaque name
 * @param size how many pass
 * @param read the head and the first of the others, in the order of their ids
 */
record GroupMembers(String group, long size, List<Member> read) {

  /**
   * One member.
   *
   * @param rank its place in the whole group by id; the head has -1
   * @param explanation why it is with the head; empty unless asked for
   */
  record Member(int rank, Merger.Version version, Map<String, Object> explanation) {}

  /** Joins the members from two shards. */
  GroupMembers plus(GroupMembers other) {
    List<Member> all =
        Stream.concat(read.stream(), other.read.stream())
            .sorted(Comparator.comparingInt(Member::rank))
            .toList();
    return new GroupMembers(group, size + other.size, all);
  }

  /** Plain lists and maps, which Solr can send between nodes. */
  List<Object> toWire() {
    List<Object> members = new ArrayList<>();
    for (Member member : read) {
      Merger.Version version = member.version();
      members.add(
          List.of(
              member.rank(),
              version.id(),
              version.source(),
              version.values(),
              member.explanation()));
    }
    return List.of(group, size, members);
  }

  @SuppressWarnings("unchecked") // The counterpart of toWire.
  static GroupMembers fromWire(List<?> wire) {
    List<Member> read = new ArrayList<>();
    for (List<?> member : (List<List<?>>) wire.get(2)) {
      Merger.Version version =
          new Merger.Version(
              (String) member.get(1),
              (String) member.get(2),
              (Map<String, List<Object>>) member.get(3));
      read.add(new Member((Integer) member.get(0), version, (Map<String, Object>) member.get(4)));
    }
    return new GroupMembers((String) wire.get(0), (Long) wire.get(1), read);
  }
}
