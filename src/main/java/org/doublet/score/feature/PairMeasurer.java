package org.doublet.score.feature;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.jspecify.annotations.Nullable;

/** Measures pairs of records. Thread-safe, and every answer is the same for (a, b) and (b, a). */
public final class PairMeasurer {
  private static final List<PairFeature> FEATURES = List.of(PairFeature.values());
  private static final List<Veto> VETOES = List.of(Veto.values());
  private static final List<String> NAMES =
      FEATURES.stream().map(feature -> feature.name().toLowerCase(Locale.ROOT)).toList();

  private final Profile profile;
  private final WordFrequencies frequencies;
  private final VenueTable venues;

  private final RecordReading reading;

  /** Features of literal readings, under a model's frozen tables. */
  public PairMeasurer(Profile profile, WordFrequencies frequencies, VenueTable venues) {
    this(profile, frequencies, venues, RecordReading.LITERAL);
  }

  /** Features under a model's frozen tables and its way of reading records. */
  public PairMeasurer(
      Profile profile, WordFrequencies frequencies, VenueTable venues, RecordReading reading) {
    this.profile = profile;
    this.frequencies = frequencies;
    this.venues = venues;
    this.reading = reading;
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
    return measure(a, b).features();
  }

  /** A quick test for pairs not worth measuring: unrelated titles, and nothing to outweigh that. */
  public boolean hopeless(PreparedRecord a, PreparedRecord b) {
    return measure(a, b).isHopeless();
  }

  /** The first rule, of those not lifted, that keeps the pair apart. */
  public Optional<Veto> veto(PreparedRecord a, PreparedRecord b, Set<Veto> lifted) {
    return measure(a, b).veto(lifted);
  }

  /** Starts on a pair, for a caller with several questions about it. */
  public Measurement measure(PreparedRecord a, PreparedRecord b) {
    return new Measurement(AlignedRecords.read(a, b, reading));
  }

  /** A field's similarity under the profile's comparator, from 0 to 1; NaN if either lacks it. */
  public double similarity(FieldSpec field, PreparedRecord a, PreparedRecord b) {
    return measure(a, b).similarity(field);
  }

  /** One pair, whose answers share their work. For use by one thread. */
  public final class Measurement {
    private final AlignedRecords records;
    private @Nullable ComparedPair compared;

    private Measurement(AlignedRecords records) {
      this.records = records;
    }

    /** As {@link PairMeasurer#hopeless}. Ask it first: the other answers cost far more. */
    public boolean isHopeless() {
      return QuickReject.applies(records.a, records.b, reading);
    }

    /** As {@link PairMeasurer#of}. */
    public float[] features() {
      ComparedPair pair = pair();
      float[] values = new float[FEATURES.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = FEATURES.get(i).of(pair);
      }
      return values;
    }

    /** As {@link PairMeasurer#veto}. */
    public Optional<Veto> veto(Set<Veto> lifted) {
      for (Veto veto : VETOES) {
        if (!lifted.contains(veto) && veto.applies(pair())) {
          return Optional.of(veto);
        }
      }
      return Optional.empty();
    }

    /** Every rule that would keep the pair apart. */
    public Set<Veto> vetoes() {
      Set<Veto> found = EnumSet.allOf(Veto.class);
      found.removeIf(veto -> !veto.applies(pair()));
      return found;
    }

    /** As {@link PairMeasurer#similarity}. */
    public double similarity(FieldSpec field) {
      PreparedRecord a = reading == RecordReading.LITERAL ? records.a : pair().a();
      PreparedRecord b = reading == RecordReading.LITERAL ? records.b : pair().b();
      if (!a.has(field) || !b.has(field)) {
        return Double.NaN;
      }
      boolean sameVenue = field.role() == Role.VENUE && venues.same(a.venue(), b.venue());
      return sameVenue ? 1 : ValueComparators.of(field, a, b);
    }

    private ComparedPair pair() {
      if (compared == null) {
        compared = new ComparedPair(records, reading, frequencies, venues, profile);
      }
      return compared;
    }
  }
}
