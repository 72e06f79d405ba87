package org.doublet.solr.handler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;

/**
 * {@code GET /dedup/groups}: the groups of two or more records, in an order that every node shares.
 */
public final class GroupsRoute implements PluginPart {
  private static final int DEFAULT_ROWS = 1000;
  private static final int GROUPS_PER_LOOKUP = 2000;

  private record Group(long key, List<String> ids) {}

  private record Page(int found, List<Group> groups) {}

  private final GroupService service;

  public GroupsRoute(GroupService service) {
    this.service = service;
  }

  @Override
  public List<Route> routes() {
    return List.of(Route.get("/groups", AccessLevel.READ, this::list));
  }

  private void list(RouteCall call) throws IOException {
    boolean csv = call.wantsCsv();
    int start = call.start();
    int rows = call.rows(csv ? Integer.MAX_VALUE : DEFAULT_ROWS, Integer.MAX_VALUE);
    Page page;
    try (GroupsSnapshot groups = service.current(service.criteria(call.params()))) {
      page = page(groups, call.records(), start, rows);
    }
    if (csv) {
      call.replyRaw(RouteCall.CSV, csv(page.groups()));
    } else {
      call.reply("numFound", page.found());
      call.reply("start", start);
      call.reply("groups", page.groups().stream().map(Group::ids).toList());
    }
  }

  /** Names and orders the groups by their first visible members. */
  private static Page page(GroupsSnapshot groups, RecordReader records, int start, int rows) {
    Grouping grouping = groups.grouping();
    Corpus.Reader reader = groups.corpus().reader();
    IntPredicate visible = records.isFiltered() ? visibleSlots(groups, records)::get : slot -> true;
    IntFunction<IntStream> slots =
        group -> IntStream.range(grouping.start(group), grouping.end(group)).filter(visible);
    long[] keys = new long[grouping.count()];
    List<Integer> order = new ArrayList<>();
    for (int group = 0; group < keys.length; group++) {
      int[] first = slots.apply(group).limit(2).toArray();
      if (first.length > 1) {
        keys[group] = grouping.fingerprintAt(first[0]);
        order.add(group);
      }
    }
    order.sort(Comparator.comparingLong(group -> keys[group]));
    return new Page(
        order.size(),
        order.stream()
            .skip(start)
            .limit(rows)
            .map(
                group ->
                    new Group(
                        keys[group],
                        slots
                            .apply(group)
                            .mapToObj(slot -> reader.entry(grouping.docAt(slot)).id())
                            .toList()))
            .toList());
  }

  private static BitSet visibleSlots(GroupsSnapshot groups, RecordReader records) {
    Grouping grouping = groups.grouping();
    Corpus.Reader reader = groups.corpus().reader();
    BitSet visible = new BitSet();
    for (int from = 0; from < grouping.count(); from += GROUPS_PER_LOOKUP) {
      Map<Integer, String> ids = new HashMap<>();
      IntStream.range(from, Math.min(grouping.count(), from + GROUPS_PER_LOOKUP))
          .flatMap(group -> IntStream.range(grouping.start(group), grouping.end(group)))
          .forEach(slot -> ids.put(slot, reader.entry(grouping.docAt(slot)).id()));
      Set<String> seen = records.visible(ids.values());
      ids.forEach((slot, id) -> visible.set(slot, seen.contains(id)));
    }
    return visible;
  }

  private static byte[] csv(List<Group> groups) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CSVPrinter csv =
        new CSVPrinter(
            new OutputStreamWriter(bytes, UTF_8),
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').build())) {
      csv.printRecord("id", "group");
      for (Group group : groups) {
        for (String id : group.ids()) {
          csv.printRecord(id, Grouping.name(group.key()));
        }
      }
    }
    return bytes.toByteArray();
  }
}
