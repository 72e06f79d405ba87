package org.doublet.solr.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.solr.schema.IndexSchema;
import org.doublet.profile.Profile;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;

/**
 * Serves the console. The page names its first files as {@code /ui?file=NAME}, the only relative
 * address that is right both with and without a trailing slash. Modules import one another by
 * relative paths, so each file is also at {@code /ui/NAME}.
 */
public final class ConsoleRoutes implements PluginPart {
  private static final String PATH = "/ui";

  private final Profile profile;
  private final Supplier<IndexSchema> schema;

  public ConsoleRoutes(Profile profile, Supplier<IndexSchema> schema) {
    this.profile = profile;
    this.schema = schema;
  }

  @Override
  public void report(Map<String, Object> status) {
    status.put("fieldAbilities", FieldAbilities.of(profile, schema.get()));
  }

  @Override
  public List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    routes.add(
        Route.get(
            PATH,
            AccessLevel.READ,
            call -> serve(call, call.params().get("file", ConsoleFiles.PAGE))));
    for (String name : ConsoleFiles.NAMES) {
      routes.add(Route.get(PATH + "/" + name, AccessLevel.READ, call -> serve(call, name)));
    }
    return routes;
  }

  private static void serve(RouteCall call, String name) throws IOException {
    byte[] content = ConsoleFiles.read(name);
    call.replyRaw(ConsoleFiles.contentType(name), content);
  }
}
