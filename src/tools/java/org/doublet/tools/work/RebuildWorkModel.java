package org.doublet.tools.work;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Trains the model of works on the labelled data and writes it into the sources. */
public final class RebuildWorkModel {
  private static final Path FILE = Path.of("src/main/resources/org/doublet/work/works.json");

  private RebuildWorkModel() {}

  public static void main(String[] args) throws IOException {
    ObjectNode json = (ObjectNode) new WorkRecipe().whole().toJson();
    ObjectNode forest = (ObjectNode) json.get("forest");
    StringJoiner trees = new StringJoiner(",\n", "[\n", "\n]");
    forest.get("trees").forEach(tree -> trees.add(tree.toString()));
    forest.putRawValue("trees", new RawValue(trees.toString()));
    Files.writeString(FILE, json.toPrettyString() + "\n");
    System.out.println("Wrote " + FILE);
  }
}
