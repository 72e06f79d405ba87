package org.doublet.solr.learn;

import java.util.List;
import java.util.Optional;
import org.doublet.score.Model;
import org.doublet.solr.api.Access;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Feature;
import org.doublet.solr.api.Jobs;
import org.doublet.solr.api.Models;
import org.doublet.solr.api.Route;

/** Models and training, as one part of the plugin. */
public final class LearnFeature implements Feature, Models {
  private final Doublet doublet;
  private final ModelShelf shelf;
  private final Training training;

  public LearnFeature(Doublet doublet) {
    this.doublet = doublet;
    shelf = new ModelShelf(doublet.profile(), doublet::store);
    training = new Training(doublet, shelf);
  }

  public Models models() {
    return this;
  }

  @Override
  public List<Route> routes() {
    ModelRoutes models = new ModelRoutes(doublet.profile(), shelf);
    InspectionRoutes inspection = new InspectionRoutes(doublet, shelf);
    TrainingRoutes train = new TrainingRoutes(doublet, shelf, training);
    return List.of(
        Route.get("/models", Access.ADMIN, models::list),
        Route.post("/models", Access.ADMIN, models::change),
        Route.get("/models/download", Access.ADMIN, models::download),
        Route.get("/models/curve", Access.ADMIN, inspection::curve),
        Route.get("/models/histogram", Access.ADMIN, inspection::histogram),
        Route.get("/models/preview", Access.ADMIN, inspection::preview),
        Route.get("/train", Access.ADMIN, train::show),
        Route.post("/train", Access.ADMIN, train::startOrCancel));
  }

  @Override
  public Model active() {
    return shelf.active();
  }

  @Override
  public Model save(Model model, boolean activate) {
    return shelf.add(
        model, Provenance.of("derived", shelf.activeName(), Optional.empty()), activate);
  }

  @Override
  public Jobs.Job retrain(String learner) {
    return training.submit(TrainingRequest.unattended(learner));
  }
}
