package org.doublet.solr.handler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

  private static Page page(GroupsSnapshot groups, RecordReader records, int start, int rows) {
    Grouping grouping = groups.grouping();
    Corpus.Reader reader = groups.corpus().reader();
    List<Integer> order =
        IntStream.range(0, grouping.count())
            .boxed()
            .sorted(Comparator.comparingLong(grouping::key))
            .toList();
    Function<Integer, Group> read =
        group -> new Group(grouping.key(group), grouping.ids(group, reader));
    if (!records.isFiltered()) {
      return new Page(order.size(), order.stream().skip(start).limit(rows).map(read).toList());
    }
    List<Group> page = new ArrayList<>();
    int found = 0;
    for (int from = 0; from < order.size(); from += GROUPS_PER_LOOKUP) {
      List<Group> some =
          order.subList(from, Math.min(order.size(), from + GROUPS_PER_LOOKUP)).stream()
              .map(read)
              .toList();
      Set<String> visible =
          records.visible(some.stream().flatMap(group -> group.ids().stream()).toList());
      for (Group group : some) {
        List<String> ids = group.ids().stream().filter(visible::contains).toList();
        if (ids.size() > 1 && found++ >= start && page.size() < rows) {
          page.add(new Group(group.key(), ids));
        }
      }
    }
    return new Page(found, page);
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
