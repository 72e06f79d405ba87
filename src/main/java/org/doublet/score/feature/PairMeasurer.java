package org.doublet.score.feature;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.doublet.input.EnumLabels;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.jspecify.annotations.Nullable;

/** Measures pairs of records. Thread-safe, and every answer is the same for (a, b) and (b, a). */
public final class PairMeasurer {
  /** Goes up when a feature or an objection answers otherwise, so that saved scores are dropped. */
  public static final int VERSION = 2;

  private static final List<PairFeature> FEATURES = List.of(PairFeature.values());
  private static final List<Objection> OBJECTIONS = List.of(Objection.values());
  private static final List<String> NAMES =
      Stream.concat(
              FEATURES.stream().map(feature -> feature.name().toLowerCase(Locale.ROOT)),
              OBJECTIONS.stream().map(objection -> "objection:" + EnumLabels.of(objection)))
          .toList();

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

  /** The names of a row's columns: the features, then a flag for each objection. */
  public static List<String> names() {
    return NAMES;
  }

  /** By feature: 1 if more of it can only speak for a duplicate, -1 if only against, else 0. */
  public static List<Integer> directions() {
    return FEATURES.stream().map(PairFeature::direction).toList();
  }

  /** The Solr field that a feature chiefly reads, if the profile maps one. */
  public Optional<String> fieldOf(int feature) {
    Role role =
        feature < FEATURES.size()
            ? FEATURES.get(feature).role()
            : OBJECTIONS.get(feature - FEATURES.size()).role();
    return role == Role.OTHER ? Optional.empty() : profile.field(role).map(FieldSpec::name);
  }

  /** The pair's row, with no objection flagged; -1 where a record lacks what a feature needs. */
  public float[] of(PreparedRecord a, PreparedRecord b) {
    return measure(a, b).features();
  }

  /** A quick test for pairs not worth measuring: unrelated titles, and nothing to outweigh that. */
  public boolean hopeless(PreparedRecord a, PreparedRecord b) {
    return measure(a, b).isHopeless();
  }

  /** The column of a row that flags an objection. */
  @SuppressWarnings("EnumOrdinal") // Models store a column by its name.
  public static int column(Objection objection) {
    return FEATURES.size() + objection.ordinal();
  }

  /** A copy of a row with these objections flagged. */
  public static float[] flagged(float[] row, Set<Objection> raised) {
    float[] flagged = row.clone();
    raised.forEach(objection -> flagged[column(objection)] = 1);
    return flagged;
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
      float[] values = new float[NAMES.size()];
      for (int i = 0; i < FEATURES.size(); i++) {
        values[i] = FEATURES.get(i).of(pair);
      }
      return values;
    }

    /** Those of the given objections that the pair raises. */
    public Set<Objection> raised(Set<Objection> heeded) {
      Set<Objection> raised = EnumSet.noneOf(Objection.class);
      for (Objection objection : heeded) {
        if (objection.isRaisedBy(pair())) {
          raised.add(objection);
        }
      }
      return raised;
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
