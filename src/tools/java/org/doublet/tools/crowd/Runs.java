package org.doublet.tools.crowd;

import java.util.List;
import org.doublet.tools.data.Dataset;

/** A benchmark's arguments: how many simulated crowds to average over, then which collections. */
record Runs(int crowds, List<Catalogue> catalogues) {
  private static final int CROWDS = 4;

  static Runs of(String[] args) {
    List<String> names =
        args.length > 1 ? List.of(args).subList(1, args.length) : List.of("swissbib", "cora");
    return new Runs(
        args.length > 0 ? Integer.parseInt(args[0]) : CROWDS,
        names.stream().map(Dataset::named).map(Catalogue::new).toList());
  }
}
