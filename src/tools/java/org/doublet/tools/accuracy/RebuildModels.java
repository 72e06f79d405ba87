package org.doublet.tools.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Trains the shipped models on all the labelled data and writes them into the resources. */
public final class RebuildModels {
  private static final Path FOLDER = Path.of("src/main/resources/org/doublet/models");

  private RebuildModels() {}

  public static void main(String[] args) throws IOException {
    for (ModelRecipe recipe : ModelRecipe.values()) {

      Path file = FOLDER.resolve(recipe.modelName() + ".json");
      Files.writeString(file, recipe.train().toJson());
      System.out.println("Wrote " + file);
    }
  }
}
