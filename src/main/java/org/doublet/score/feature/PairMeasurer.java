package org.doublet.score.feature;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;

/** Measures pairs of records. Thread-safe, and every answer is the same for (a, b) and (b, a). */
public final class PairMeasurer {
  private static final List<PairFeature> FEATURES = List.of(PairFeature.values());
  private static final List<Veto> VETOES = List.of(Veto.values());
  private static final List<String> NAMES =
      FEATURES.stream().map(feature -> feature.name().toLowerCase(Locale.ROOT)).toList();

  /** The share of letter triples below which titles have nothing to do with each other. */
  private static final double RELATED_TITLES = 0.45;

  private final Profile profile;
  private final WordFrequencies frequencies;
  private final VenueTable venues;

  /** Features under a model's frozen tables. */
  public PairMeasurer(Profile profile, WordFrequencies frequencies, VenueTable venues) {
    this.profile = profile;
    this.frequencies = frequencies;
    this.venues = venues;
  }

  /** The features' names, in the order of {@link #of}. */
  public static List<String> names() {
    return NAMES;
  }

  /** By feature: 1 if more of it can only speak for a duplicate, -1 if only against, else 0. */
  public static List<Integer> directions() {
    return FEATURES.stream().map(PairFeature::direction).toList();
  }

  /** The Solr field that a feature chiefly reads, if the profile maps one. */
  public Optional<String> fieldOf(int feature) {
    Role role = FEATURES.get(feature).role();
    return role == Role.OTHER ? Optional.empty() : profile.field(role).map(FieldSpec::name);
  }

  /** The pair's features; -1 where a record lacks what a feature needs. */
  public float[] of(PreparedRecord a, PreparedRecord b) {
    ComparedPair pair = pair(a, b);
    float[] values = new float[FEATURES.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = FEATURES.get(i).of(pair);
    }
    return values;
  }

  /** A quick test for pairs not worth measuring: unrelated titles, and nothing to outweigh that. */
  public boolean hopeless(PreparedRecord a, PreparedRecord b) {
    if (a.titleTrigrams().containment(b.titleTrigrams()) >= RELATED_TITLES) {
      return false;
    }
    if (ValueComparators.overlap(a.text(Role.DOI), b.text(Role.DOI)) > 0
        || ValueComparators.overlap(a.text(Role.ISBN), b.text(Role.ISBN)) > 0) {
      return false;
    }
    boolean samePage = a.pages().first() > 0 && a.pages().first() == b.pages().first();
    boolean otherTitle =
        hasParallel(a) || hasParallel(b) || (a.title().isEmpty() && b.title().isEmpty());
    return !((samePage || otherTitle) && a.firstSurname().equals(b.firstSurname()));
  }

  /** The first rule, of those not lifted, that keeps the pair apart. */
  public Optional<Veto> veto(PreparedRecord a, PreparedRecord b, Set<Veto> lifted) {
    ComparedPair pair = pair(a, b);
    for (Veto veto : VETOES) {
      if (!lifted.contains(veto) && veto.applies(pair)) {
        return Optional.of(veto);
      }
    }
    return Optional.empty();
  }

  /** A field's similarity under the profile's comparator, from 0 to 1; NaN if either lacks it. */
  public double similarity(FieldSpec field, PreparedRecord a, PreparedRecord b) {
    if (!a.has(field) || !b.has(field)) {
      return Double.NaN;
    }
    boolean sameVenue = field.role() == Role.VENUE && venues.same(a.venue(), b.venue());
    return sameVenue ? 1 : ValueComparators.of(field, a, b);
  }

  private ComparedPair pair(PreparedRecord a, PreparedRecord b) {
    return new ComparedPair(a, b, frequencies, venues, profile);
  }

  private static boolean hasParallel(PreparedRecord record) {
    return !record.title().parallel().isEmpty();
  }
}
