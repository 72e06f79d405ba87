package org.doublet.tools.venue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doublet.venue.VenueWeights;

/** Learns the venue weights from all labelled collections and writes them into the sources. */
public final class RebuildVenueWeights {
  private static final Path FILE = Path.of("src/main/resources/org/doublet/venue/weights.json");

  private RebuildVenueWeights() {}

  public static void main(String[] args) throws IOException {
    write(VenueTraining.train(VenueCollection.loadAll()));
  }

  static void write(VenueWeights weights) throws IOException {
    Files.createDirectories(FILE.getParent());
    Files.writeString(
        FILE,
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(weights) + "\n");
    System.out.println("Wrote " + FILE);
  }
}
