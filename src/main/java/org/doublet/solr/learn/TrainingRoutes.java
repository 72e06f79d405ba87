package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.doublet.input.InputReader;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.job.JobReplies;

/** Starts, follows and cancels training jobs. */
record TrainingRoutes(JobReplies jobs, ModelRepository repository, TrainingJob training) {
  void show(RouteCall call) {
    String id = call.params().get("job");
    if (id == null) {
      jobs.list(call);
    } else {
      jobs.show(call, () -> jobs.find(id));
    }
  }

  void startOrCancel(RouteCall call) {
    JsonNode json = call.body().length == 0 ? JsonNodeFactory.instance.objectNode() : call.json();
    InputReader body = InputReader.json(json, "The body");
    if (body.has("cancel")) {
      jobs.cancel(call, body.only("cancel").text("cancel"));
      return;
    }
    TrainingRequest request = TrainingRequest.read(body, call, repository);
    training.checkEnough(request);
    jobs.show(call, () -> training.submit(request));
  }
}
