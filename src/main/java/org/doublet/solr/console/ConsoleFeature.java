package org.doublet.solr.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.doublet.solr.api.Access;
import org.doublet.solr.api.Call;
import org.doublet.solr.api.Feature;
import org.doublet.solr.api.Route;

/**
 * Serves the console. The page names its first files as {@code /ui?file=NAME}, the only relative
 * address that is right both with and without a trailing slash. Modules import one another by
 * relative paths, so each file is also at {@code /ui/NAME}.
 */
public final class ConsoleFeature implements Feature {
  private static final String PATH = "/ui";

  @Override
  public List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    routes.add(
        Route.get(PATH, Access.READ, call -> serve(call, call.params().get("file", Assets.PAGE))));
    for (String name : Assets.NAMES) {
      routes.add(Route.get(PATH + "/" + name, Access.READ, call -> serve(call, name)));
    }
    return routes;
  }

  private static void serve(Call call, String name) throws IOException {
    byte[] content = Assets.read(name);
    call.replyRaw(Assets.contentType(name), content);
  }
}
