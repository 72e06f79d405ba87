package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SolrReturnFields;
import org.apache.solr.search.SortedIntDocSet;
import org.doublet.catalogue.FormMark;
import org.doublet.group.Corpus;
import org.doublet.group.DocRemapper;
import org.doublet.group.Grouping;
import org.doublet.group.IndexedRecord;
import org.doublet.input.EnumLabels;
import org.doublet.merge.Merger;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.solr.collapse.HitCollector;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.SearcherGroups;
import org.doublet.work.EditionRelation;
import org.doublet.work.GroupingLevel;
import org.jspecify.annotations.Nullable;

/** Reads the members of the groups on a page from one searcher, behind the request's filters. */
final class MemberReader {
  /** A merged record draws on at most this many members, so that a huge group stays cheap. */
  static final int MOST_MERGED = 200;

  private final SolrIndexSearcher searcher;
  private final SearcherGroups groups;
  private final Grouping grouping;
  private final DedupParams params;
  private final ShownFields shown;
  private final Corpus.Reader records;
  private final Profile profile;
  private final String idField;
  private final Optional<String> sourceField;
  private final SolrReturnFields toList;
  private final SolrReturnFields toMerge;
  private final UnionReader unions;

  private final boolean filtered;
  private final IntPredicate visible;

  /** Prepares to read the groups of the heads in some slots. */
  MemberReader(
      SearchServices services,
      ResponseBuilder search,
      SearcherGroups groups,
      DedupParams params,
      List<Integer> headSlots,
      List<Query> filters)
      throws IOException {
    SolrQueryRequest request = search.req;
    this.groups = groups;
    this.params = params;
    shown = new ShownFields(request);
    searcher = request.getSearcher();
    grouping = groups.grouping();
    records = groups.groups().corpus().reader();
    profile = groups.own().profile();
    idField = request.getSchema().getUniqueKeyField().getName();
    sourceField = profile.field(Role.SOURCE).map(FieldSpec::name);
    List<String> always = Stream.concat(Stream.of(idField), sourceField.stream()).toList();
    toList = new SolrReturnFields(shown.toRead(always), request);
    Stream<String> parallel =
        services.merging().parallel().stream()
            .filter(fields -> fields.stream().anyMatch(params::merges))
            .flatMap(List::stream);
    toMerge =
        params.mergeFields().stream().anyMatch(name -> name.matches(".*[*?].*"))
            ? toList
            : new SolrReturnFields(
                Stream.concat(
                        Stream.concat(always.stream(), parallel), params.mergeFields().stream())
                    .filter(name -> request.getSchema().getFieldOrNull(name) != null)
                    .toArray(String[]::new),
                request);
    unions = new UnionReader(services, request, params, shown);
    List<Query> boundary =
        headSlots.isEmpty() ? List.of() : services.refinements().boundary(search, filters);
    filtered = !boundary.isEmpty();
    visible = filtered ? passing(headSlots, boundary) : doc -> true;
  }

  String id(int slot) {
    return entry(slot).id();
  }

  /** What {@link GroupMembers#hasDuplicates} would say, without reading any values. */
  boolean hasDuplicates(int headSlot) {
    return passes(headSlot)
        && slots(grouping.groupAt(headSlot)).anyMatch(slot -> slot != headSlot && passes(slot));
  }

  private IntStream slots(int group) {
    return IntStream.range(grouping.start(group), grouping.end(group));
  }

  private boolean passes(int slot) {
    int doc = groups.docAt(slot);
    return doc != DocRemapper.GONE && visible.test(doc);
  }

  private IntPredicate passing(List<Integer> headSlots, List<Query> filters) throws IOException {
    int[] docs =
        headSlots.stream()
            .map(grouping::groupAt)
            .flatMapToInt(this::slots)
            .map(groups::docAt)
            .filter(doc -> doc != DocRemapper.GONE)
            .sorted()
            .distinct()
            .toArray();
    if (docs.length == 0) {
      return doc -> false;
    }
    return HitCollector.of(searcher, new SortedIntDocSet(docs).makeQuery(), filters, false)
        ::contains;
  }

  GroupMembers read(int headSlot) {
    int group = grouping.groupAt(headSlot);
    int start = grouping.start(group);
    int[] all = grouping.docs(group);
    Passing head = new Passing(GroupMembers.HEAD, headSlot);
    List<Passing> passing = new ArrayList<>();
    for (int slot = start; slot < grouping.end(group); slot++) {
      if (passes(slot)) {
        passing.add(
            slot == headSlot ? 0 : passing.size(),
            slot == headSlot ? head : new Passing(slot - start, slot));
      }
    }
    boolean isWork = groups.groups().criteria().level() == GroupingLevel.WORK;
    int values = isWork ? params.versions() : listedOrMerged();
    int listed = params.idsField().isEmpty() ? Math.max(1, values) : Integer.MAX_VALUE;
    return new GroupMembers(
        name(passing),
        passing.size(),
        anyRetracted(passing),
        members(head, passing, listed, values, false),
        isWork ? editions(head, passing, all) : new TreeMap<>());
  }

  private GroupMembers.Name name(List<Passing> members) {
    return members.stream().mapToInt(member -> member.slot).min().stream()
        .mapToObj(
            slot ->
                new GroupMembers.Name(
                    Grouping.name(grouping.fingerprintAt(slot)),
                    slot - grouping.start(grouping.groupAt(slot))))
        .findFirst()
        .orElse(GroupMembers.Name.NONE);
  }

  /**
   * Keys the editions by all their records, passing or not, so that the shards' keys agree.
   *
   * @param all the work's docs in the corpus
   */
  private SortedMap<Integer, GroupMembers> editions(
      Passing head, List<Passing> passing, int[] all) {
    Map<Long, Integer> ranks = new HashMap<>(Map.of(head.edition(), GroupMembers.HEAD));
    for (int rank = 0; rank < all.length; rank++) {
      ranks.putIfAbsent(editionKey(all[rank]), rank);
    }
    SortedMap<Integer, List<Passing>> byEdition = new TreeMap<>();
    passing.forEach(
        member ->
            byEdition
                .computeIfAbsent(ranks.get(member.edition()), rank -> new ArrayList<>())
                .add(member));
    Set<Integer> first = firstEditions(byEdition, grouping.groupAt(head.slot));
    SortedMap<Integer, GroupMembers> editions = new TreeMap<>();
    byEdition.forEach(
        (rank, copies) -> {
          boolean own = rank == GroupMembers.HEAD;
          int values = own ? listedOrMerged() : params.versions();
          int listed = own || first.contains(rank) ? Math.max(1, values) : 0;
          editions.put(
              rank,
              new GroupMembers(
                  name(copies),
                  copies.size(),
                  anyRetracted(copies),
                  members(head, copies, listed, values, true),
                  new TreeMap<>()));
        });
    return editions;
  }

  /** The keys of the editions that may be among those listed. */
  private Set<Integer> firstEditions(SortedMap<Integer, List<Passing>> byEdition, int work) {
    // Which those are then depends on the records that pass on other shards.
    if (filtered && slots(work).anyMatch(slot -> groups.docAt(slot) == DocRemapper.GONE)) {
      return byEdition.keySet();
    }
    return byEdition.entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                edition -> filtered ? edition.getValue().get(0).rank : edition.getKey()))
        .limit(params.editions())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** The key that a doc's group has, or would have, at the edition level. */
  private long editionKey(int doc) {
    Grouping editions = groups.groups().editions();
    int edition = editions.groupOf(doc);
    return edition == Grouping.ALONE
        ? groups.groups().corpus().fingerprints().get(doc)
        : editions.key(edition);
  }

  private static boolean anyRetracted(List<Passing> members) {
    return members.stream().anyMatch(Passing::isRetracted);
  }

  private int listedOrMerged() {
    return Math.max(params.versions(), params.merge() ? MOST_MERGED : 0);
  }

  /**
   * @param most how many members to name
   * @param values of how many to read stored values too
   * @param related whether the first says what it is to the head
   */
  private List<GroupMembers.Member> members(
      Passing head, List<Passing> passing, int most, int values, boolean related) {
    List<GroupMembers.Member> read = new ArrayList<>();
    for (Passing member : passing.subList(0, Math.min(most, passing.size()))) {
      boolean listed = read.size() < params.versions();
      Merger.Version version =
          listed
              ? member.listed()
              : read.size() < values
                  ? unions
                      .read(member.record.id(), groups.docAt(member.slot))
                      .orElseGet(() -> version(member, toMerge))
                  : new Merger.Version(member.record.id(), "", Map.of());
      boolean explained = listed && params.explain() && member.rank != GroupMembers.HEAD;
      read.add(
          new GroupMembers.Member(
              member.rank,
              version,
              member.isRetracted(),
              related && read.isEmpty() ? EnumLabels.of(relation(head, member)) : "",
              explained ? explain(head, member) : Map.of()));
    }
    return read;
  }

  private static EditionRelation relation(Passing head, Passing member) {
    return member.edition() == head.edition()
        ? EditionRelation.SAME
        : EditionRelation.of(head.record, member.record);
  }

  private Merger.Version version(Passing member, SolrReturnFields fields) {
    Map<String, List<Object>> values = new LinkedHashMap<>();
    String source = "";
    for (Map.Entry<String, Object> field :
        searcher.getDocFetcher().solrDoc(groups.docAt(member.slot), fields)) {
      List<Object> plain = shown.valuesOf(field.getKey(), field.getValue());
      if (sourceField.filter(field.getKey()::equals).isPresent() && !plain.isEmpty()) {
        source = plain.get(0).toString();
      }
      if (field.getKey().equals(idField) || shown.shows(field.getKey())) {
        values.put(field.getKey(), plain);
      }
    }
    return new Merger.Version(member.record.id(), source, values);
  }

  private Map<String, Object> explain(Passing head, Passing member) {
    GroupingCriteria criteria = groups.groups().criteria();
    Map<String, Object> explanation =
        new PairExplainer(
                profile,
                member.edition() == head.edition() ? criteria.editions() : criteria,
                shown::shows)
            .explainMember(head.record, member.record);
    if (criteria.level() == GroupingLevel.WORK) {
      explanation.put("relation", EnumLabels.of(relation(head, member)));
    }
    return explanation;
  }

  private IndexedRecord entry(int slot) {
    return records.entry(grouping.docAt(slot));
  }

  /** A head, or a member that passes the filters. A work lists it twice, but reads it once. */
  private final class Passing {
    private final int rank;
    private final int slot;
    private final PreparedRecord record;
    private Merger.@Nullable Version listed;

    Passing(int rank, int slot) {
      this.rank = rank;
      this.slot = slot;
      record = entry(slot).decode(profile);
    }

    long edition() {
      return editionKey(grouping.docAt(slot));
    }

    boolean isRetracted() {
      return record.form().has(FormMark.RETRACTED);
    }

    Merger.Version listed() {
      if (listed == null) {
        listed = version(this, toList);
      }
      return listed;
    }
  }
}
