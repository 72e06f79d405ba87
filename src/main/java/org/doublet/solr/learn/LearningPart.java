package org.doublet.solr.learn;

import java.util.List;
import org.doublet.profile.Profile;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.feedback.StoredLabels;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.job.JobQueue;
import org.doublet.solr.job.JobReplies;

/** Models and training, as one part of the plugin. */
public record LearningPart(
    Profile profile,
    ModelRepository repository,
    TrainingJob training,
    JobQueue jobs,
    StoredLabels labels,
    GroupService groups)
    implements PluginPart {
  @Override
  public List<Route> routes() {
    ModelRoutes models = new ModelRoutes(profile, repository);
    InspectionRoutes inspection = new InspectionRoutes(profile, labels, groups, repository);
    TrainingRoutes train =
        new TrainingRoutes(new JobReplies(jobs, TrainingJob.JOB), repository, training);
    return List.of(
        Route.get("/models", AccessLevel.ADMIN, models::list),
        Route.post("/models", AccessLevel.ADMIN, models::change),
        Route.get("/models/download", AccessLevel.ADMIN, models::download),
        Route.get("/models/curve", AccessLevel.ADMIN, inspection::curve),
        Route.get("/models/histogram", AccessLevel.ADMIN, inspection::histogram),
        Route.get("/models/preview", AccessLevel.ADMIN, inspection::preview),
        Route.get("/train", AccessLevel.ADMIN, train::show),
        Route.post("/train", AccessLevel.ADMIN, train::startOrCancel));
  }
}
