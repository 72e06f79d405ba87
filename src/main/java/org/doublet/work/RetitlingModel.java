package org.doublet.work;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * The probability that an article is what a preprint, conference paper or report became, when their
 * titles differ. A logistic model.
 *
 * @param weights the bias, then one weight for each of the {@link RetitlingFeatures}
 */
public record RetitlingModel(List<Double> weights) {
  /** The model in the jar. */
  public static final RetitlingModel SHIPPED = load();

  public double probability(List<Double> features) {
    double logOdds = weights.get(0);
    for (int i = 0; i < features.size(); i++) {
      logOdds += weights.get(i + 1) * features.get(i);
    }
    return 1 / (1 + Math.exp(-logOdds));
  }

  private static RetitlingModel load() {
    try (InputStream in =
        Objects.requireNonNull(RetitlingModel.class.getResourceAsStream("retitling.json"))) {
      return new ObjectMapper().readValue(in, RetitlingModel.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
