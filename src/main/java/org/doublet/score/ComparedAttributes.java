package org.doublet.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.ValueComparators;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;

/**
 * What the weighted scorer compares in one profile: each field with itself, and each of the admin's
 * own fields with those of a like kind and label, for records whose sources name a field unalike.
 */
public final class ComparedAttributes {
  private final List<FieldSpec> fields;
  private final List<Crossing> crossings = new ArrayList<>();
  private final Optional<FieldSpec> popularityField;
  private final PairMeasurer features;

  /** Two fields that may stand for each other, and how alike their labels are. */
  private record Crossing(int first, int second, double likeness) {}

  /** A pair as the weighted scorer sees it. */
  public static final class Compared {
    /** For each field, then each crossing; NaN where nothing was compared. */
    final double[] logSimilarities;

    /** Of the more popular record, from 0 toward 1. */
    final double popularity;

    private Compared(double[] logSimilarities, double popularity) {
      this.logSimilarities = logSimilarities;
      this.popularity = popularity;
    }
  }

  /** The popularity field, "" for none, says how much a record matters and is not compared. */
  public ComparedAttributes(Profile profile, VenueTable venues, String popularityField) {
    this.popularityField = profile.field(popularityField);
    fields =
        profile.comparedFields().stream().filter(f -> !f.name().equals(popularityField)).toList();
    features = new PairMeasurer(profile, WordFrequencies.EMPTY, venues);
    for (int i = 0; i < fields.size(); i++) {
      for (int j = 0; j < i; j++) {
        FieldSpec a = fields.get(i);
        FieldSpec b = fields.get(j);
        double likeness = FieldLabels.similarity(a.name(), b.name());
        boolean own = a.role() == Role.OTHER && b.role() == Role.OTHER;
        if (own && a.kind() == b.kind() && likeness >= FieldLabels.ALIKE) {
          crossings.add(new Crossing(j, i, likeness));
        }
      }
    }
  }

  /** A field's label in a model: its role, so that weights carry over to other schemas. */
  public static String label(FieldSpec field) {
    return field.role() == Role.OTHER ? field.name() : field.role().label();
  }

  /** The compared fields. */
  public List<FieldSpec> fields() {
    return fields;
  }

  /** A field's weight before boosts: by its name, its role, the likest spare label, or "*". */
  public double weight(FieldSpec field, FieldWeights weights) {
    return labelIn(weights, field).map(weights.byLabel()::get).orElse(0.0);
  }

  /** The formula for these weights. */
  public WeightedMean mean(FieldWeights weights) {
    double[] boosted = new double[fields.size() + crossings.size()];
    int at = 0;
    for (FieldSpec field : fields) {
      boosted[at++] = weight(field, weights) * weights.boost(label(field));
    }
    for (Crossing crossing : crossings) {
      boosted[at++] = crossing.likeness * (boosted[crossing.first] + boosted[crossing.second]) / 2;
    }
    return new WeightedMean(boosted, weights.floor(), weights.boosts().popularity());
  }

  /** Compares every attribute. */
  public Compared compare(PreparedRecord a, PreparedRecord b) {
    return compare(a, b, attribute -> true);
  }

  Compared compare(PreparedRecord a, PreparedRecord b, IntPredicate wanted) {
    double[] logs = new double[fields.size() + crossings.size()];
    Arrays.setAll(logs, i -> wanted.test(i) ? Math.log(similarity(i, a, b)) : Double.NaN);
    return new Compared(logs, Math.max(popularity(a), popularity(b)));
  }

  /** The Solr fields that an attribute reads. */
  List<String> fieldsOf(int attribute) {
    if (attribute < fields.size()) {
      return List.of(fields.get(attribute).name());
    }
    Crossing crossing = crossings.get(attribute - fields.size());
    return List.of(fields.get(crossing.first).name(), fields.get(crossing.second).name());
  }

  void checkLabels(FieldWeights weights) {
    for (String label : weights.byLabel().keySet()) {
      boolean used = fields.stream().anyMatch(f -> labelIn(weights, f).equals(Optional.of(label)));
      if (!used && isSpare(label)) {
        throw new IllegalArgumentException(
            "The weight '"
                + label
                + "' matches no compared field of the profile; use one of "
                + fields.stream().map(ComparedAttributes::label).toList());
      }
    }
  }

  private Optional<String> labelIn(FieldWeights weights, FieldSpec field) {
    Set<String> labels = weights.byLabel().keySet();
    Optional<String> named =
        Stream.of(field.name(), label(field)).filter(labels::contains).findFirst();
    if (named.isPresent() || field.role() != Role.OTHER) {
      return named;
    }
    ToDoubleFunction<String> likeness = label -> FieldLabels.similarity(label, field.name());
    return labels.stream()
        .filter(label -> isSpare(label) && likeness.applyAsDouble(label) >= FieldLabels.ALIKE)
        .max(Comparator.comparingDouble(likeness))
        .or(() -> Optional.of(FieldWeights.ANY_OTHER).filter(labels::contains));
  }

  private boolean isSpare(String label) {
    return !label.equals(FieldWeights.ANY_OTHER)
        && Stream.of(Role.values()).noneMatch(role -> !role.isAdded() && role.label().equals(label))
        // An older model may have given the name of an added role to a field of the admin's own.
        && fields.stream()
            .noneMatch(field -> !field.role().isAdded() && field.name().equals(label));
  }

  private double similarity(int attribute, PreparedRecord a, PreparedRecord b) {
    if (attribute < fields.size()) {
      return features.similarity(fields.get(attribute), a, b);
    }
    Crossing crossing = crossings.get(attribute - fields.size());
    FieldSpec first = fields.get(crossing.first);
    FieldSpec second = fields.get(crossing.second);
    if (a.has(first) == a.has(second)
        || b.has(first) == b.has(second)
        || a.has(first) == b.has(first)) {
      return Double.NaN;
    }
    return ValueComparators.of(
        first.comparison(),
        (a.has(first) ? a : b).text(first),
        (a.has(first) ? b : a).text(second));
  }

  private double popularity(PreparedRecord record) {
    double count = popularityField.map(f -> NumberUtils.toDouble(record.text(f))).orElse(0.0);
    return count > 0 ? 1 - 1 / (1 + Math.log1p(count)) : 0;
  }
}
