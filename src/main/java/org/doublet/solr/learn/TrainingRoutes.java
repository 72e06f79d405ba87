package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.stream.Stream;
import org.doublet.learn.ModelTrainer;
import org.doublet.score.StrictJson;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Jobs;
import org.doublet.solr.api.RouteCall;

/** Starts, follows and cancels training jobs. */
final class TrainingRoutes {
  private final Doublet doublet;
  private final ModelRepository shelf;
  private final TrainingJob training;

  TrainingRoutes(Doublet doublet, ModelRepository shelf, TrainingJob training) {
    this.doublet = doublet;
    this.shelf = shelf;
    this.training = training;
  }

  void show(RouteCall call) {
    String id = call.params().get("job");
    if (id == null) {
      call.reply("jobs", jobs().map(Jobs.Job::describe).toList());
    } else {
      reply(call, waits(call), job(id));
    }
  }

  void startOrCancel(RouteCall call) {
    boolean waits = waits(call);
    JsonNode json = call.body().length == 0 ? JsonNodeFactory.instance.objectNode() : call.json();
    StrictJson body = StrictJson.of(json, "The body");
    if (body.has("cancel")) {
      Jobs.Job job = job(body.only("cancel").text("cancel"));
      job.cancel();
      reply(call, false, job);
      return;
    }
    TrainingRequest request = TrainingRequest.read(body, call, shelf);
    ModelTrainer.checkEnough(training.labels(request));
    reply(call, waits, training.submit(request));
  }

  private static boolean waits(RouteCall call) {
    String wait = call.params().get("wait", "false");
    if (!wait.equals("true") && !wait.equals("false")) {
      throw new IllegalArgumentException("wait must be true or false, not '" + wait + "'");
    }
    return wait.equals("true");
  }

  private static void reply(RouteCall call, boolean waits, Jobs.Job job) {
    if (waits) {
      job.await();
    }
    job.describe().forEach(call::reply);
  }

  private Jobs.Job job(String id) {
    return jobs()
        .filter(job -> job.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("This core knows no training job '" + id + "'"));
  }

  private Stream<Jobs.Job> jobs() {
    return doublet.jobs().list(TrainingJob.JOB).stream();
  }
}
