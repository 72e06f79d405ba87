package org.doublet.tools.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doublet.tools.solr.Json;

/** Fits the model of retitled preprints to the labelled data and writes it into the sources. */
public final class RebuildRetitlingModel {
  private static final Path FILE = Path.of("src/main/resources/org/doublet/work/retitling.json");

  private RebuildRetitlingModel() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(FILE, Json.write(new RetitlingExamples().fit(fold -> true)) + "\n");
    System.out.println("Wrote " + FILE);
  }
}
