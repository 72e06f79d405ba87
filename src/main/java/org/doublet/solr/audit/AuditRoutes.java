package org.doublet.solr.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.doublet.audit.AuditAdvice;
import org.doublet.audit.AuditAnswers;
import org.doublet.audit.AuditSample;
import org.doublet.audit.AuditSampler;
import org.doublet.audit.MergeTrees;
import org.doublet.audit.MistakePattern;
import org.doublet.crowd.RecordPair;
import org.doublet.group.PairConstraint;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.review.OpenPair;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.audit.StoredAudits.Audit;
import org.doublet.solr.curation.OpenPairRows;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.work.GroupingLevel;

/** {@code /dedup/audit}: starts an audit, and says what its answers come to. */
public final class AuditRoutes implements PluginPart {
  private static final int SIZE = 100;
  private static final int LARGEST = 1000;

  private final Profile profile;
  private final GroupService service;
  private final StoredAudits audits;
  private final OpenPairRows rows;

  public AuditRoutes(
      Profile profile, GroupService service, StoredAudits audits, OpenPairRows rows) {
    this.profile = profile;
    this.service = service;
    this.audits = audits;
    this.rows = rows;
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.post("/audit", AccessLevel.ADMIN, this::start),
        Route.get("/audit", AccessLevel.ADMIN, this::show));
  }

  private void start(RouteCall call) {
    InputReader body =
        InputReader.json(call.json(), "The body").only("start", "size", "seed", "level");
    if (!body.flag("start")) {
      throw body.wrong("start", "must be true");
    }
    int size = body.whole("size", 1, LARGEST, SIZE);
    GroupingLevel level = body.choice("level", askedLevel(call).orElse(GroupingLevel.EDITION));
    long next =
        audits.newestFirst().stream().mapToLong(last -> last.seed() + 1).findFirst().orElse(1);
    long seed = body.wholeLong("seed", Long.MIN_VALUE, Long.MAX_VALUE, next);
    // A wrong parameter must not leave an audit behind.
    call.start();
    call.rows(LARGEST, LARGEST);
    audits.checkWritable();
    Audit audit;
    try (GroupsSnapshot groups = service.current(service.criteria().at(level))) {
      audit =
          new Audit(
              UUID.randomUUID().toString(),
              level,
              groups.criteria().model().name(),
              seed,
              call.user().orElse(""),
              System.currentTimeMillis(),
              call.records().isFiltered(),
              AuditSampler.draw(trees(groups), visible(groups, call.records()), size, seed));
    }
    audits.add(audit);
    reply(call, Optional.of(audit), seenBy(call.records()));
  }

  private static Optional<GroupingLevel> askedLevel(RouteCall call) {
    InputReader options = call.options();
    return options
        .optionalChoice("level", GroupingLevel.class)
        .or(() -> options.optionalChoice("dedup.level", GroupingLevel.class));
  }

  private static MergeTrees trees(GroupsSnapshot groups) {
    GroupingCriteria criteria = groups.criteria();
    List<MergeTrees.Scored> scored = new ArrayList<>();
    scored.add(new MergeTrees.Scored(groups.links(), criteria.editions().judge()));
    if (criteria.level() == GroupingLevel.WORK) {
      scored.add(new MergeTrees.Scored(groups.works().links(), criteria.judge()));
    }
    return new MergeTrees(groups.corpus(), groups.grouping(), scored, labels(criteria));
  }

  /** What people have said that holds at a level, the weightiest last. Copies are of one work. */
  private static List<PairConstraint> labels(GroupingCriteria criteria) {
    if (criteria.level() == GroupingLevel.EDITION) {
      return criteria.constraints();
    }
    return Stream.concat(
            criteria.editions().constraints().stream().filter(PairConstraint::duplicate),
            criteria.constraints().stream())
        .toList();
  }

  private static Predicate<String> visible(GroupsSnapshot groups, RecordReader records) {
    if (!records.isFiltered()) {
      return id -> true;
    }
    List<String> grouped =
        groups.grouping().ids(groups.corpus()).stream().flatMap(List::stream).toList();
    return records.visible(grouped)::contains;
  }

  private void show(RouteCall call) {
    List<Audit> seen = seenBy(call.records());
    Optional<String> id = call.options().optionalText("audit");
    Optional<GroupingLevel> level = askedLevel(call);
    Optional<Audit> chosen =
        seen.stream()
            .filter(
                audit ->
                    id.map(audit.id()::equals)
                        .or(() -> level.map(audit.level()::equals))
                        .orElse(true))
            .findFirst();
    if (id.isPresent() && chosen.isEmpty()) {
      throw new IllegalArgumentException("There is no audit '" + id.get() + "'");
    }
    reply(call, chosen, seen);
  }

  /** An audit's figures tell of all its records, so one that a filter hides takes it along. */
  private List<Audit> seenBy(RecordReader records) {
    return records.changeableAmong(audits.newestFirst(), Audit::ids);
  }

  private void reply(RouteCall call, Optional<Audit> chosen, List<Audit> seen) {
    GroupingCriteria criteria = service.criteria();
    Map<GroupingLevel, Map<RecordPair, Boolean>> said = new EnumMap<>(GroupingLevel.class);
    Function<Audit, AuditAnswers> answers =
        audit ->
            new AuditAnswers(
                audit.sample(),
                said.computeIfAbsent(audit.level(), level -> byPair(labels(criteria.at(level)))));
    if (chosen.isPresent()) {
      replyWith(chosen.get(), answers.apply(chosen.get()), call);
    } else {
      call.reply("answered", 0);
      call.reply("pairs", call.page(List.of(), LARGEST, LARGEST));
    }
    call.reply(
        "audits",
        seen.stream().map(audit -> AuditReport.figures(audit, answers.apply(audit))).toList());
  }

  private static Map<RecordPair, Boolean> byPair(List<PairConstraint> labels) {
    Map<RecordPair, Boolean> same = new HashMap<>();
    labels.forEach(label -> same.put(new RecordPair(label.a(), label.b()), label.duplicate()));
    return same;
  }

  private void replyWith(Audit audit, AuditAnswers answers, RouteCall call) {
    Set<String> present = call.records().visible(audit.ids());
    List<AuditSample.Drawn> page =
        call.page(
            answers.open().stream()
                .filter(merge -> present.containsAll(merge.pair().ids()))
                .toList(),
            LARGEST,
            LARGEST);
    AuditReport.figures(audit, answers).forEach(call::reply);
    Map<String, SourceRecord> records =
        call.records().get(answers.wrong().isEmpty() ? List.of() : ids(answers.answered()));
    List<MistakePattern> patterns = MistakePattern.among(answers, records, profile);
    call.reply(
        "patterns", MistakePattern.distinct(patterns).stream().map(AuditReport::describe).toList());
    call.reply(
        "advice",
        AuditAdvice.of(answers, patterns, audit.level() == GroupingLevel.EDITION).stream()
            .map(AuditReport::describe)
            .toList());
    call.reply("pairs", describe(page, audit.level(), call.records()));
  }

  private static List<String> ids(List<AuditSample.Drawn> merges) {
    return merges.stream().flatMap(merge -> merge.pair().ids().stream()).toList();
  }

  private List<Map<String, Object>> describe(
      List<AuditSample.Drawn> page, GroupingLevel level, RecordReader records) {
    List<OpenPair> open = new ArrayList<>();
    try (GroupsSnapshot groups = service.current(service.criteria().at(level))) {
      Map<String, Integer> docs = groups.corpus().find(ids(page));
      for (AuditSample.Drawn merge : page) {
        Integer a = docs.get(merge.a());
        Integer b = docs.get(merge.b());
        boolean merged = a != null && b != null && groups.grouping().areTogether(a, b);
        open.add(
            new OpenPair(merge.pair(), Set.of(), merge.score(), merged, OpenPair.Reason.AUDIT));
      }
      List<Map<String, Object>> described = rows.describe(open, groups, records);
      described.forEach(row -> row.put("level", EnumLabels.of(level)));
      return described;
    }
  }
}
