package org.doublet.tools.crowd;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.doublet.input.EnumLabels;
import org.doublet.score.Model;
import org.doublet.tools.ToolArguments;
import org.doublet.tools.accuracy.ModelRecipe;
import org.doublet.tools.data.Dataset;

/** A collection and the model to start from, as an operand COLLECTION[+COLLECTION][:MODEL] says. */
record BenchmarkStart(InMemoryCollection catalogue, Model model, String modelName) {

  /**
   * Reads an operand.
   *
   * @param unseen whether one without a model gets a shipped forest that was not trained on it
   */
  static BenchmarkStart of(String operand, boolean unseen, ToolArguments arguments) {
    String[] parts = operand.split(":", 2);
    List<String> names = List.of(parts[0].split("\\+", -1));
    InMemoryCollection catalogue =
        new InMemoryCollection(names.stream().map(name -> dataset(name, arguments)).toList());
    String fallback = catalogue.profile.defaultModel();
    String name = parts.length > 1 ? parts[1] : unseen ? unseenBy(names, arguments) : fallback;
    return new BenchmarkStart(catalogue, model(name), name.replaceAll(".*/|\\.json$", ""));
  }

  static Dataset dataset(String name, ToolArguments arguments) {
    Dataset dataset = Dataset.named(name);
    if (!dataset.exists()) {
      throw arguments.complaint("There is no labelled collection in " + dataset.folder());
    }
    return dataset;
  }

  private static String unseenBy(List<String> names, ToolArguments arguments) {
    return Stream.of(
            ModelRecipe.GENERAL, ModelRecipe.ARTICLES, ModelRecipe.BOOKS, ModelRecipe.CITATIONS)
        .filter(recipe -> Collections.disjoint(recipe.collections(), names))
        .findFirst()
        .map(EnumLabels::of)
        .orElseThrow(() -> arguments.complaint("Every shipped forest has seen a part of " + names));
  }

  private static Model model(String name) {
    try {
      return name.endsWith(".json")
          ? Model.fromJson(Files.readString(Path.of(name)))
          : Model.shipped(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
