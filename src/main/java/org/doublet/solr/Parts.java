package org.doublet.solr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.author.AuthorPart;
import org.doublet.solr.console.ConsoleRoutes;
import org.doublet.solr.venue.VenuePart;

/** Lists the plugin's parts. */
final class Parts {
  private Parts() {}

  static List<Function<Doublet, PluginPart>> all() {
    List<Function<Doublet, PluginPart>> parts = new ArrayList<>();
    parts.add(AuthorPart::new);
    parts.add(doublet -> new ConsoleRoutes());
    parts.add(VenuePart::new);
    return parts;
  }
}
