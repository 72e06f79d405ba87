package org.doublet.solr.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.doublet.merge.Merger;

/**
 * The members of one result's group, or of one edition of it, that pass the filters: all that one
 * searcher has, or all that the shards have together.
 *
 * @param name what the first that passes gives to the group
 * @param size how many pass
 * @param retracted whether any that passes is marked so
 * @param read the head and the first of the others, in the order of their ids
 * @param editions for a work: by the rank of their first record, with the head's at {@link #HEAD}
 */
record GroupMembers(
    Name name,
    long size,
    boolean retracted,
    List<Member> read,
    SortedMap<Integer, GroupMembers> editions) {
  /** The rank of the head. */
  static final int HEAD = -1;

  /**
   * One member.
   *
   * @param rank its place in the whole group by id, or {@link #HEAD}
   * @param relation for the first of an edition: what it is to the head; else empty
   * @param explanation why it is with the head; empty unless asked for
   */
  record Member(
      int rank,
      Merger.Version version,
      boolean retracted,
      String relation,
      Map<String, Object> explanation) {}

  /**
   * The opaque name of a group, made from its first member by id that passes.
   *
   * @param rank that member's place in the whole group
   */
  record Name(String text, int rank) {
    static final Name NONE = new Name("", Integer.MAX_VALUE);
  }

  /** The editions: the head's, then the others by their first member that passes. */
  Stream<GroupMembers> editionsInOrder() {
    return editions.entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                edition -> edition.getKey() == HEAD ? HEAD : edition.getValue().name.rank))
        .map(Map.Entry::getValue);
  }

  /** Whether the head passes, and another member too. */
  boolean hasDuplicates() {
    return size > 1 && !read.isEmpty() && read.get(0).rank() == HEAD;
  }

  /** The head's own edition: the only members that its values may come from. */
  GroupMembers copies() {
    return editions.getOrDefault(HEAD, this);
  }

  /** Joins the members from two shards. */
  GroupMembers plus(GroupMembers other) {
    List<Member> all =
        Stream.concat(read.stream(), other.read.stream())
            .sorted(Comparator.comparingInt(Member::rank))
            .toList();
    SortedMap<Integer, GroupMembers> both = new TreeMap<>(editions);
    other.editions.forEach((rank, edition) -> both.merge(rank, edition, GroupMembers::plus));
    return new GroupMembers(
        name.rank <= other.name.rank ? name : other.name,
        size + other.size,
        retracted || other.retracted,
        all,
        both);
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
              member.explanation(),
              member.retracted(),
              member.relation()));
    }
    List<Object> ofEditions = new ArrayList<>();
    editions.forEach((rank, edition) -> ofEditions.add(List.of(rank, edition.toWire())));
    return List.of(name.text, size, members, retracted, ofEditions, name.rank);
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
      read.add(
          new Member(
              (Integer) member.get(0),
              version,
              (Boolean) member.get(5),
              (String) member.get(6),
              (Map<String, Object>) member.get(4)));
    }
    SortedMap<Integer, GroupMembers> editions = new TreeMap<>();
    for (List<?> edition : (List<List<?>>) wire.get(4)) {
      editions.put((Integer) edition.get(0), fromWire((List<?>) edition.get(1)));
    }
    return new GroupMembers(
        new Name((String) wire.get(0), (Integer) wire.get(5)),
        (Long) wire.get(1),
        (Boolean) wire.get(3),
        read,
        editions);
  }
}
