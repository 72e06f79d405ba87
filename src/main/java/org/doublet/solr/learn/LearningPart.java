package org.doublet.solr.learn;

import java.util.List;
import java.util.Optional;
import org.doublet.score.Model;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Jobs;
import org.doublet.solr.api.ModelSource;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;

/** Models and training, as one part of the plugin. */
public final class LearningPart implements PluginPart, ModelSource {
  private final Doublet doublet;
  private final ModelRepository shelf;
  private final TrainingJob training;

  public LearningPart(Doublet doublet) {
    this.doublet = doublet;
    shelf = new ModelRepository(doublet.profile(), doublet::store);
    training = new TrainingJob(doublet, shelf);
  }

  public ModelSource models() {
    return this;
  }

  @Override
  public List<Route> routes() {
    ModelRoutes models = new ModelRoutes(doublet.profile(), shelf);
    InspectionRoutes inspection = new InspectionRoutes(doublet, shelf);
    TrainingRoutes train = new TrainingRoutes(doublet, shelf, training);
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

  @Override
  public Model active() {
    return shelf.active();
  }

  @Override
  public Model save(Model model, boolean activate) {
    return shelf.add(
        model, ModelProvenance.of("derived", shelf.activeName(), Optional.empty()), activate);
  }

  @Override
  public Jobs.Job retrain(String learner) {
    return training.submit(TrainingRequest.unattended(learner));
  }
}
