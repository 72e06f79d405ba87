package org.doublet.solr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Feature;
import org.doublet.solr.author.AuthorFeature;
import org.doublet.solr.console.ConsoleFeature;
import org.doublet.solr.venue.VenueFeature;

/** Lists the plugin's parts. */
final class Parts {
  private Parts() {}

  static List<Function<Doublet, Feature>> all() {
    List<Function<Doublet, Feature>> parts = new ArrayList<>();
    parts.add(AuthorFeature::new);
    parts.add(doublet -> new ConsoleFeature());
    parts.add(VenueFeature::new);
    return parts;
  }
}
