package org.doublet.tools.crowd;

import java.util.List;
import org.doublet.tools.data.Dataset;

/** A benchmark's arguments: how many simulated crowds to average over, then which collections. */
record CrowdRunOptions(int crowds, List<InMemoryCollection> catalogues) {
  private static final int CROWDS = 4;

  static CrowdRunOptions of(String[] args) {
    List<String> names =
        args.length > 1 ? List.of(args).subList(1, args.length) : List.of("swissbib", "cora");
    return new CrowdRunOptions(
        args.length > 0 ? Integer.parseInt(args[0]) : CROWDS,
        names.stream().map(Dataset::named).map(InMemoryCollection::new).toList());
  }
}
