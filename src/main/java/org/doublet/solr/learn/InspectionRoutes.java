package org.doublet.solr.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.doublet.group.ScoredLinks;
import org.doublet.learn.ScoredLabels;
import org.doublet.learn.ThresholdFigures;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.score.Model;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.StoredLabels;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;

/** Shows what a model would do, before it is activated. */
final class InspectionRoutes {
  private final Profile profile;
  private final StoredLabels storedLabels;
  private final GroupService service;

  private final ModelRepository repository;

  InspectionRoutes(
      Profile profile,
      StoredLabels storedLabels,
      GroupService service,
      ModelRepository repository) {
    this.profile = profile;
    this.storedLabels = storedLabels;
    this.service = service;

    this.repository = repository;
  }

  void curve(RouteCall call) {
    int points = call.options().whole("points", 2, 10_000, 100);
    Model model = chosenModel(call);
    ScoredLabels labels = scoredLabels(model);
    call.reply("labels", labels.size());
    call.reply("duplicates", labels.duplicates());
    if (labels.size() > 0) {
      call.reply("current", TrainingReport.describe(labels.at(model.threshold())));
    }
    call.reply("curve", labels.curve(points).stream().map(TrainingReport::describe).toList());
  }

  void histogram(RouteCall call) {
    int[] pairs = new int[call.options().whole("bins", 1, 1000, 20)];
    Model model = chosenModel(call);
    call.reply("doubt", model.doubt());
    try (GroupsSnapshot groups = service.current(model)) {
      ScoredLinks links = groups.links();
      for (int link = 0; link < links.size(); link++) {
        if (links.score(link) >= links.floor()) {
          pairs[Math.min(pairs.length - 1, (int) (links.score(link) * pairs.length))]++;
        }
      }
      call.reply("floor", (float) links.floor());
    }
    ScoredLabels labels = scoredLabels(model);
    List<Bin> bins = new ArrayList<>();
    for (int bin = 0; bin < pairs.length; bin++) {
      double from = (double) bin / pairs.length;
      double to = (bin + 1.0) / pairs.length;
      ThresholdFigures onward = labels.at(from);
      ThresholdFigures beyond = labels.at(to == 1 ? Double.POSITIVE_INFINITY : to);
      int distinct = onward.falseMerges() - beyond.falseMerges();
      bins.add(new Bin(from, to, pairs[bin], onward.found() - beyond.found(), distinct));
    }
    call.reply("bins", bins);
  }

  /** The candidate pairs and the labels whose scores lie in one range. */
  record Bin(double from, double to, int pairs, int duplicates, int distinct) {}

  void preview(RouteCall call) {
    int start = call.start();
    int rows = call.rows(20, 200);
    Model model = chosenModel(call);
    GroupComparison before = partition(service.current());
    GroupComparison after = partition(service.current(model));
    List<List<List<String>>> merges = after.cutBy(before);
    List<List<List<String>>> splits = before.cutBy(after);
    call.reply("before", before.counts());
    call.reply("after", after.counts());
    call.reply("numMerges", merges.size());
    call.reply("numSplits", splits.size());
    List<RegroupedSample> mergePage = page(merges, start, rows);
    List<RegroupedSample> splitPage = page(splits, start, rows);
    Map<String, SourceRecord> visible =
        call.records()
            .get(
                Stream.concat(mergePage.stream(), splitPage.stream())
                    .flatMap(RegroupedSample::ids)
                    .toList());
    call.reply(
        "merges", mergePage.stream().map(change -> change.within(visible.keySet())).toList());
    call.reply(
        "splits", splitPage.stream().map(change -> change.within(visible.keySet())).toList());
    Map<String, Object> records = new TreeMap<>();
    visible.forEach((id, record) -> records.put(id, record.fields()));
    call.reply("records", records);
  }

  private static List<RegroupedSample> page(List<List<List<String>>> changes, int start, int rows) {
    return changes.stream().skip(start).limit(rows).map(RegroupedSample::sampleOf).toList();
  }

  private static GroupComparison partition(GroupsSnapshot opened) {
    try (GroupsSnapshot groups = opened) {
      return new GroupComparison(groups.grouping().ids(groups.corpus()));
    }
  }

  private ScoredLabels scoredLabels(Model model) {
    return ScoredLabels.of(profile, model, storedLabels.forTraining());
  }

  /** The model that the request names, with the threshold that it wants to try. */
  private Model chosenModel(RouteCall call) {
    Model model = repository.namedOrActive(call.params().get("name"));
    String threshold = call.params().get("threshold");
    if (threshold != null) {
      model = model.withThreshold(NumberUtils.toDouble(threshold, Double.NaN));
    }
    call.reply("model", model.name());
    call.reply("threshold", model.threshold());
    return model;
  }
}
