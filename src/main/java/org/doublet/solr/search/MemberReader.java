package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.CollapsingQParserPlugin;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SolrReturnFields;
import org.apache.solr.search.SortedIntDocSet;
import org.doublet.group.Corpus;
import org.doublet.group.DocRemapper;
import org.doublet.group.Grouping;
import org.doublet.group.IndexedRecord;
import org.doublet.merge.MergeSettings;
import org.doublet.merge.Merger;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.solr.collapse.HitCollector;
import org.doublet.solr.grouping.SearcherGroups;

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

  MemberReader(
      SolrQueryRequest request,
      SearcherGroups groups,
      DedupParams params,
      ShownFields shown,
      MergeSettings merging) {
    this.groups = groups;
    this.params = params;
    this.shown = shown;
    searcher = request.getSearcher();
    grouping = groups.grouping();
    records = groups.groups().corpus().reader();
    profile = groups.own().profile();
    idField = request.getSchema().getUniqueKeyField().getName();
    sourceField = profile.field(Role.SOURCE).map(FieldSpec::name);
    List<String> always = Stream.concat(Stream.of(idField), sourceField.stream()).toList();
    toList = new SolrReturnFields(shown.toRead(always), request);
    Stream<String> parallel =
        merging.parallel().stream()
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
  }

  /** The members by the id of their head, given the slots of the heads. */
  Map<String, GroupMembers> read(List<Integer> headSlots, List<Query> filters) throws IOException {
    // Solr's collapse chooses among results; it says nothing of who may see a record.
    List<Query> boundary =
        filters.stream()
            .filter(filter -> !(filter instanceof CollapsingQParserPlugin.CollapsingPostFilter))
            .toList();
    IntPredicate visible = boundary.isEmpty() ? doc -> true : passing(headSlots, boundary);
    Map<String, GroupMembers> members = new LinkedHashMap<>();
    for (int head : headSlots) {
      members.put(entry(head).id(), read(head, visible));
    }
    return members;
  }

  private IntPredicate passing(List<Integer> headSlots, List<Query> filters) throws IOException {
    int[] docs =
        headSlots.stream()
            .map(grouping::groupAt)
            .flatMapToInt(group -> IntStream.range(grouping.start(group), grouping.end(group)))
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

  private GroupMembers read(int head, IntPredicate visible) {
    int group = grouping.groupAt(head);
    int others = params.idsField().isEmpty() ? valuesWanted() - 1 : Integer.MAX_VALUE;
    List<GroupMembers.Member> read = new ArrayList<>();
    long size = 0;
    int othersRead = 0;
    for (int slot = grouping.start(group); slot < grouping.end(group); slot++) {
      int doc = groups.docAt(slot);
      if (doc == DocRemapper.GONE || !visible.test(doc)) {
        continue;
      }
      size++;
      if (slot == head) {
        read.add(0, new GroupMembers.Member(-1, version(slot, doc, 0), Map.of()));
      } else if (othersRead++ < others) {
        boolean explained = params.explain() && othersRead < params.versions();
        read.add(
            new GroupMembers.Member(
                slot - grouping.start(group),
                version(slot, doc, othersRead),
                explained ? explain(head, slot) : Map.of()));
      }
    }
    return new GroupMembers(Grouping.name(grouping.key(group)), size, read);
  }

  /** How many of a group's members are listed or merged. */
  private int valuesWanted() {
    return Math.max(params.versions(), params.merge() ? MOST_MERGED : 0);
  }

  /**
   * @param place among the members that pass; the head has 0
   */
  private Merger.Version version(int slot, int doc, int place) {
    if (place >= valuesWanted()) {
      return new Merger.Version(entry(slot).id(), "", Map.of());
    }
    Map<String, List<Object>> values = new LinkedHashMap<>();
    String source = "";
    for (Map.Entry<String, Object> field :
        searcher.getDocFetcher().solrDoc(doc, place < params.versions() ? toList : toMerge)) {
      List<Object> plain = shown.valuesOf(field.getKey(), field.getValue());
      if (sourceField.filter(field.getKey()::equals).isPresent() && !plain.isEmpty()) {
        source = plain.get(0).toString();
      }
      if (field.getKey().equals(idField) || shown.shows(field.getKey())) {
        values.put(field.getKey(), plain);
      }
    }
    return new Merger.Version(entry(slot).id(), source, values);
  }

  private Map<String, Object> explain(int head, int slot) {
    return new PairExplainer(profile, groups.groups().criteria(), shown::shows)
        .explainMember(entry(head).decode(profile), entry(slot).decode(profile));
  }

  private IndexedRecord entry(int slot) {
    return records.entry(grouping.docAt(slot));
  }
}
