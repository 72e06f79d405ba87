package org.doublet.solr.crowd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doublet.solr.api.Access;
import org.doublet.solr.api.Call;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Feature;
import org.doublet.solr.api.Labels;
import org.doublet.solr.api.Route;

/** Votes, decisions, tasks, merge choices and the unattended loop. */
public final class CrowdFeature implements Feature {
  private final Opinions opinions;
  private final StoredLabels labels;
  private final Loop loop;
  private final List<Route> routes = new ArrayList<>();

  public CrowdFeature(Doublet doublet) {
    opinions = new Opinions(doublet);
    MergeChoices choices = new MergeChoices(doublet);
    labels = new StoredLabels(opinions, choices);
    loop = new Loop(doublet, opinions.settings, labels);
    routes.addAll(new VoteRoutes(doublet, opinions).routes());
    routes.addAll(new DecisionRoutes(doublet, opinions).routes());
    routes.addAll(new ConsensusRoutes(doublet, opinions).routes());
    routes.addAll(new TaskRoutes(doublet, opinions).routes());
    routes.addAll(new ChoiceRoutes(doublet, choices).routes());
    routes.add(Route.get("/crowd", Access.ADMIN, this::showSettings));
    routes.add(Route.post("/crowd", Access.ADMIN, this::changeSettings));
  }

  public Labels labels() {
    return labels;
  }

  @Override
  public List<Route> routes() {
    return List.copyOf(routes);
  }

  private void changeSettings(Call call) {
    opinions.settings.change(call.json());
    showSettings(call);
  }

  private void showSettings(Call call) {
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
