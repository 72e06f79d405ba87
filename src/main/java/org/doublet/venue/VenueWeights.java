package org.doublet.venue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The learned log-odds weights of the joint model. Each map holds a bias, then a weight for each
 * feature.
 *
 * @param names for two spellings, from their words and volume numbers
 * @param papers for two venues that share duplicate papers
 * @param apartShift what is added to two papers whose venues differ
 */
public record VenueWeights(
    int version, Map<String, Double> names, Map<String, Double> papers, double apartShift) {

  private static final int VERSION = 1;
  private static final String BIAS = "bias";

  /** Names are never surer than this, so that one odd spelling cannot outweigh all the rest. */
  private static final double SUREST = 6;

  /** Weights as fitted: the bias first, then one for each value of a {@link VenuePair}. */
  public static VenueWeights of(double[] names, double[] papers, double apartShift) {
    return new VenueWeights(
        VERSION,
        named(NameFeatures.NAMES, names),
        named(PaperOverlap.FEATURES, papers),
        apartShift);
  }

  /** The weights in the jar. */
  public static VenueWeights shipped() {
    try (InputStream json = VenueWeights.class.getResourceAsStream("weights.json")) {
      return new ObjectMapper().readValue(json, VenueWeights.class);
    } catch (IOException e) {
      throw new UncheckedIOException("The venue weights in the jar cannot be read", e);
    }
  }

  double ofNames(VenueSpelling a, VenueSpelling b) {
    return Math.max(
        -SUREST, Math.min(SUREST, sum(names, NameFeatures.NAMES, NameFeatures.of(a, b))));
  }

  /** Shared papers only ever add to what the names say. */
  double ofVenues(double byNames, VenuePapers a, VenuePapers b) {
    return a.overlap(b)
        .map(shared -> Math.max(byNames, ofOverlap(shared, byNames)))
        .orElse(byNames);
  }

  private double ofOverlap(PaperOverlap shared, double byNames) {
    double learned = sum(papers, PaperOverlap.FEATURES, shared.features(byNames));
    return shared.forces() ? Math.max(SUREST, learned) : learned;
  }

  private static double sum(Map<String, Double> weights, List<String> features, double[] values) {
    double sum = weights.getOrDefault(BIAS, 0.0);
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * weights.getOrDefault(features.get(i), 0.0);
    }
    return sum;
  }

  private static Map<String, Double> named(List<String> features, double[] weights) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < weights.length; i++) {
      named.put(i == 0 ? BIAS : features.get(i - 1), weights[i]);
    }
    return Collections.unmodifiableMap(named);
  }
}
