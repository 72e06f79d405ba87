package org.doublet.solr.curation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.doublet.crowd.MergeLesson;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.JudgementListing;
import org.doublet.solr.feedback.MergeChoices;
import org.doublet.solr.feedback.MergeChoices.Choice;
import org.doublet.solr.feedback.MergeChoices.Member;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.solr.store.StoredValues;

/** {@code /dedup/choices}: which member of a group has the right value of a field. */
public final class ChoiceRoutes implements PluginPart {
  /** The other members whose values are kept with a choice, to learn from. */
  private static final int MAX_OTHERS = 50;

  private final Profile profile;
  private final FeedbackStore store;
  private final GroupService service;

  private final MergeChoices choices;

  public ChoiceRoutes(
      Profile profile, FeedbackStore store, GroupService service, MergeChoices choices) {
    this.profile = profile;
    this.store = store;
    this.service = service;

    this.choices = choices;
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.post("/choices", AccessLevel.ADMIN, this::choose),
        Route.get("/choices", AccessLevel.ADMIN, this::list));
  }

  private void choose(RouteCall call) {
    List<InputReader> batch = call.entries();
    Map<String, FeedbackStore.Change> changes = new LinkedHashMap<>();
    try (GroupsSnapshot groups = service.current()) {
      Map<String, Integer> docs =
          groups.corpus().find(batch.stream().map(e -> e.id("id")).toList());
      Map<String, List<String>> grouped = new HashMap<>();
      docs.forEach((id, doc) -> grouped.put(id, members(groups, doc)));
      Set<String> hidden =
          call.records()
              .hidden(
                  Stream.concat(
                          batch.stream().map(entry -> entry.id("id")),
                          grouped.values().stream().flatMap(List::stream))
                      .toList());
      for (InputReader entry : batch) {
        String id = entry.id("id");
        String field = entry.id("field");
        String key = StoredValues.key(field, id);
        if (entry.flag("chosen", true)) {
          List<String> members =
              grouped.getOrDefault(id, List.of()).stream()
                  .filter(member -> !hidden.contains(member))
                  .toList();
          // The new choice replaces the group's earlier one.
          members.stream()
              .map(member -> StoredValues.key(field, member))
              .filter(old -> choices.entries.has(old) || changes.containsKey(old))
              .forEach(old -> changes.put(old, choices.entries.change(old, null)));
          changes.put(key, choices.entries.change(key, choice(entry, members, call)));
        } else if ((choices.entries.has(key) || changes.containsKey(key))
            && !hidden.contains(id)
            && call.records().shows(field)) {
          changes.put(key, choices.entries.change(key, null));
        } else {
          throw entry.wrong("record '" + id + "' is not chosen for '" + field + "'");
        }
      }
    }
    store.write(List.copyOf(changes.values()));
    call.reply("accepted", batch.size());
    replyLessons(call);
  }

  private static List<String> members(GroupsSnapshot groups, int doc) {
    int group = groups.grouping().groupOf(doc);
    if (group == Grouping.ALONE) {
      return List.of();
    }
    Corpus.Reader reader = groups.corpus().reader();
    return Arrays.stream(groups.grouping().docs(group))
        .mapToObj(member -> reader.entry(member).id())
        .toList();
  }

  private Choice choice(InputReader entry, List<String> members, RouteCall call) {
    String id = entry.id("id");
    String field = entry.id("field");
    List<String> others =
        members.stream().filter(member -> !member.equals(id)).limit(MAX_OTHERS).toList();
    Map<String, SourceRecord> records =
        call.records().get(Stream.concat(Stream.of(id), others.stream()).toList());
    SourceRecord chosen = records.get(id);
    if (chosen == null) {
      throw entry.wrong("unknown id '" + id + "'");
    }
    if (chosen.values(field).isEmpty()) {
      throw entry.wrong("record '" + id + "' has no stored value in '" + field + "'");
    }
    if (others.isEmpty()) {
      throw entry.wrong("record '" + id + "' has no duplicates to choose among");
    }
    List<Member> rest = new ArrayList<>();
    others.stream()
        .filter(records::containsKey)
        .map(records::get)
        .forEach(other -> rest.add(member(other, field)));
    return new Choice(field, member(chosen, field), rest);
  }

  private Member member(SourceRecord record, String field) {
    String source = profile.values(record, Role.SOURCE).stream().findFirst().orElse("");
    return new Member(record.id(), source.strip(), record.values(field));
  }

  private void list(RouteCall call) {
    List<Choice> all =
        choices.entries.all().values().stream()
            .filter(choice -> call.records().shows(choice.field()))
            .toList();
    List<Choice> page =
        JudgementListing.page(
            call, call.records().visibleAmong(all, choice -> List.of(choice.chosen().id())));
    call.reply("choices", page.stream().map(ChoiceRoutes::describe).toList());
    replyLessons(call);
  }

  private static Map<String, Object> describe(Choice choice) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("id", choice.chosen().id());
    row.put("field", choice.field());
    row.put("values", choice.chosen().values());
    row.put("source", choice.chosen().source());
    return row;
  }

  /** Under a filter: what the choices among visible records would teach on their own. */
  private void replyLessons(RouteCall call) {
    RecordReader records = call.records();
    MergeChoices.Advice advice =
        records.isFiltered()
            ? choices.learn(records.visibleAmong(choices.entries.all().values(), Choice::ids))
            : choices.advice();
    List<Map<String, Object>> learned =
        advice.lessons().entrySet().stream()
            .filter(lesson -> records.shows(lesson.getKey()))
            .map(lesson -> describe(lesson.getKey(), lesson.getValue()))
            .toList();
    call.reply("learned", learned);
  }

  private static Map<String, Object> describe(String field, MergeLesson lesson) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("field", field);
    row.put("rule", EnumLabels.of(lesson.rule()));
    row.put("sources", lesson.sources());
    row.put("choices", lesson.choices());
    row.put("agreeing", lesson.agreeing());
    return row;
  }
}
