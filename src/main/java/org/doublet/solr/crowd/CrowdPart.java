package org.doublet.solr.crowd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.LabelSource;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.curation.ChoiceRoutes;
import org.doublet.solr.curation.DecisionRoutes;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.MergeChoices;
import org.doublet.solr.feedback.StoredLabels;

/** Votes, decisions, tasks, merge choices and the unattended loop. */
public final class CrowdPart implements PluginPart {
  private final FeedbackState opinions;
  private final StoredLabels labels;
  private final RetrainingLoop loop;
  private final List<Route> routes = new ArrayList<>();

  public CrowdPart(Doublet doublet) {
    opinions = new FeedbackState(doublet);
    MergeChoices choices = new MergeChoices(doublet);
    labels = new StoredLabels(opinions, choices);
    loop = new RetrainingLoop(doublet, opinions.settings, labels);
    routes.addAll(new VoteRoutes(doublet, opinions).routes());
    routes.addAll(new DecisionRoutes(doublet, opinions).routes());
    routes.addAll(new ConsensusRoutes(doublet, opinions).routes());
    routes.addAll(new TaskRoutes(doublet, opinions).routes());
    routes.addAll(new ChoiceRoutes(doublet, choices).routes());
    routes.add(Route.get("/crowd", AccessLevel.ADMIN, this::showSettings));
    routes.add(Route.post("/crowd", AccessLevel.ADMIN, this::changeSettings));
  }

  public LabelSource labels() {
    return labels;
  }

  @Override
  public List<Route> routes() {
    return List.copyOf(routes);
  }

  private void changeSettings(RouteCall call) {
    opinions.settings.change(call.json());
    showSettings(call);
  }

  private void showSettings(RouteCall call) {
    call.reply("settings", opinions.settings.get().describe());
    call.reply("loop", loop.describe());
  }

  @Override
  public void start() {
    loop.start();
  }

  @Override
  public void report(Map<String, Object> status) {
    status.put("votes", opinions.votes.all().size());
    status.put("decisions", opinions.decisions.all().size());
    status.put("labels", labels.constraints().size());
    status.put("contradictions", opinions.contradictions().size());
  }

  @Override
  public void close() {
    loop.close();
  }
}
