package org.doublet.solr.curation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.crowd.Answer;
import org.doublet.crowd.KnownAnswers;
import org.doublet.crowd.PairConsensus;
import org.doublet.crowd.RecordPair;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.review.ObjectedPairs;
import org.doublet.review.OpenPair;
import org.doublet.review.OpenPairFinder;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.LatestResultCache;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.work.GroupingLevel;

/** {@code GET /dedup/review}: the doubtful pairs, or the riskiest merges. */
public final class ReviewRoute implements PluginPart {
  private static final int ROWS = 25;
  private static final int MOST_ROWS = 1000;

  private enum Listing {
    DOUBTFUL,
    RISKY
  }

  private final Profile profile;
  private final GroupService service;
  private final FeedbackState feedback;
  private final LatestResultCache<List<OpenPair>> doubtful = new LatestResultCache<>();
  private final LatestResultCache<List<OpenPair>> risky = new LatestResultCache<>();
  private final ObjectedPairs objected = new ObjectedPairs();

  public ReviewRoute(Profile profile, GroupService service, FeedbackState feedback) {
    this.profile = profile;
    this.service = service;
    this.feedback = feedback;
  }

  @Override
  public List<Route> routes() {
    return List.of(Route.get("/review", AccessLevel.ADMIN, this::list));
  }

  private void list(RouteCall call) {
    InputReader options = call.options();
    float least = (float) options.number("minScore", 0, 1, 0);
    float most = (float) options.number("maxScore", 0, 1, 1);
    Optional<OpenPair.Reason> reason = options.optionalChoice("reason", OpenPair.Reason.class);
    Optional<String> source = options.optionalText("source");
    boolean sourced =
        profile.fields().stream()
            .filter(field -> field.role() == Role.SOURCE)
            .allMatch(field -> call.records().shows(field.name()));
    Predicate<OpenPair> hasReason = pair -> reason.map(pair.reason()::equals).orElse(true);
    Predicate<OpenPair> hasSource =
        pair -> source.map(name -> sourced && pair.sources().contains(name)).orElse(true);

    GroupingCriteria criteria = service.criteria().at(GroupingLevel.askedIn(options));
    List<OpenPair> all = open(options.choice("list", Listing.DOUBTFUL), criteria);
    List<OpenPair> scored =
        call.records()
            .visibleAmong(
                all.stream()
                    .filter(pair -> (float) pair.score() >= least && (float) pair.score() <= most)
                    .toList(),
                pair -> pair.pair().ids());
    List<OpenPair> page =
        call.page(scored.stream().filter(hasReason.and(hasSource)).toList(), ROWS, MOST_ROWS);
    call.reply("complete", all.size() < OpenPairFinder.LONGEST);
    call.reply("threshold", criteria.judge().threshold());
    call.reply(
        "reasons",
        counts(scored.stream().filter(hasSource).map(pair -> EnumLabels.of(pair.reason()))));
    call.reply(
        "sources",
        counts(
            scored.stream()
                .filter(hasReason.and(pair -> sourced))
                .flatMap(pair -> pair.sources().stream())));
    try (GroupsSnapshot groups = service.current(criteria)) {
      call.reply(
          "pairs", new OpenPairRows(feedback.snapshots).describe(page, groups, call.records()));
    }
  }

  private List<OpenPair> open(Listing listing, GroupingCriteria criteria) {
    try (GroupsSnapshot groups = service.current(criteria)) {
      KnownAnswers known = feedback.knowledge();
      List<Object> inputs = List.of(groups.stamp(), known);
      return listing == Listing.RISKY
          ? risky.get(inputs, () -> finder(groups, known).merged())
          : doubtful.get(
              inputs, () -> finder(groups, known).apart(groups.criteria().scorer(), objected));
    }
  }

  private static OpenPairFinder finder(GroupsSnapshot groups, KnownAnswers known) {
    boolean ofWorks = groups.criteria().level() == GroupingLevel.WORK;
    List<RecordPair> voted =
        known
            .undecided()
            .filter(
                verdict ->
                    !verdict.confident() && verdict.count(Answer.UNSURE) < verdict.votes().size())
            .map(PairConsensus::pair)
            .sorted()
            .toList();
    return new OpenPairFinder(
        groups.corpus(),
        ofWorks ? groups.works().links() : groups.links(),
        groups.grouping(),
        ofWorks ? groups.editions() : null,
        groups.criteria().judge(),
        groups.criteria().constraints(),
        ofWorks ? List.of() : voted);
  }

  private static Map<String, Long> counts(Stream<String> values) {
    return values
        .filter(value -> !value.isEmpty())
        .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
  }
}
