package org.doublet.solr.api;

import org.doublet.score.Model;

/** The collection's models. */
public interface ModelSource {
  /** The model in force: the same instance until it changes. Called on every dedup query. */
  Model active();

  /** Stores a model under a free name that starts with its own, and returns it as named. */
  Model save(Model model, boolean activate);

  /**
   * Queues training on the current labels, which activates the result only if it is better.
   *
   * @param learner {@code forest} or {@code evolutionary}
   */
  Jobs.Job retrain(String learner);
}
