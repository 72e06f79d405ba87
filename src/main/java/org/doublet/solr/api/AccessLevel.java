package org.doublet.solr.api;

/** The right that a route needs. */
public enum AccessLevel {
  /** Anyone who may search. */
  READ,
  /** A searcher or crowd worker whom the admin lets vote. */
  VOTE,
  /** A curator or admin: decisions, training, models, imports and exports. */
  ADMIN
}
