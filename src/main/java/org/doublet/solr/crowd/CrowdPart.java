package org.doublet.solr.crowd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.solr.core.CoreContainer;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.StoredLabels;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.learn.TrainingJob;

/** Votes, tasks and the unattended loop. */
public final class CrowdPart implements PluginPart {
  private final FeedbackState feedback;
  private final StoredLabels labels;
  private final RetrainingLoop loop;
  private final List<Route> routes = new ArrayList<>();

  /**
   * @param leads whether this core runs the collection's unattended work
   */
  public CrowdPart(
      CoreContainer node,
      FeedbackStore store,
      FeedbackState feedback,
      StoredLabels labels,
      GroupService groups,
      TrainingJob training,
      BooleanSupplier leads) {
    this.feedback = feedback;
    this.labels = labels;
    loop = new RetrainingLoop(store, training, leads, feedback.settings, labels);
    routes.addAll(new VoteRoutes(store, node, feedback).routes());
    routes.addAll(new ConsensusRoutes(store, feedback).routes());
    routes.addAll(new TaskRoutes(groups, labels, feedback).routes());
    routes.add(Route.get("/crowd", AccessLevel.ADMIN, this::showSettings));
    routes.add(Route.post("/crowd", AccessLevel.ADMIN, this::changeSettings));
  }

  @Override
  public List<Route> routes() {
    return List.copyOf(routes);
  }

  private void changeSettings(RouteCall call) {
    feedback.settings.change(call.json());
    showSettings(call);
  }

  private void showSettings(RouteCall call) {
    call.reply("settings", feedback.settings.get().describe());
    call.reply("loop", loop.describe());
  }

  @Override
  public void start() {
    loop.start();
  }

  @Override
  public void report(Map<String, Object> status) {
    status.put("votes", feedback.votes.all().size());
    status.put("decisions", feedback.decisions.all().size() + feedback.workDecisions.all().size());
    status.put("labels", labels.constraints().size());
  }

  @Override
  public void close() {
    loop.close();
  }
}
