package org.doublet.score;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The models in the jar, each read on first use. */
final class ShippedModels {
  private static final List<String> NAMES =
      List.of("general", "articles", "citations", "books", "weighted");
  private static final Map<String, Model> LOADED = new ConcurrentHashMap<>();

  private ShippedModels() {}

  static List<Model> all() {
    return NAMES.stream().map(ShippedModels::load).toList();
  }

  static Model load(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "profile.model: '" + name + "' is not a shipped model; use one of " + NAMES);
    }
    return LOADED.computeIfAbsent(name, ShippedModels::read);
  }

  private static Model read(String name) {
    String path = "/org/doublet/models/" + name + ".json";
    try (InputStream in = Model.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("The jar lacks " + path);
      }
      return Model.fromJson(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
