package org.doublet.tools.speed;

/** The measurements that can be asked for one by one. Indexing is timed whenever it happens. */
enum SpeedMeasurement {
  CATALOGUE,
  COLD,
  QUERY,
  FACETS,
  COMMIT,
  DECISION,
  LOAD,
  HEAP,
  AUTHORS,
  RESTART,
  CLOUD,
  REAL
}
