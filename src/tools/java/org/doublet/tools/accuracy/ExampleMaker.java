package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doublet.learn.LabelledPair;
import org.doublet.legacy.records.FirstFormat;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;

/** Turns labelled data into training examples. */
final class ExampleMaker {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final PairMeasurer FEATURES =
      new PairMeasurer(PROFILE, WordFrequencies.EMPTY, VenueTable.EMPTY, RecordReading.CATALOGUE);

  /** A work with hundreds of copies should not outvote all the others. */
  private static final double PAIRS_PER_RECORD = 6;

  /** Across distinct sources a wrong link mostly loses to the right one, and so costs little. */
  private static final float OUTBID = 0.1f;

  /** Real pairs lack record numbers, so invented ones are all that can teach them. */
  private static final float NUMBERED = 0.5f;

  /** A collection of fewer records counts for more, or its kind would be drowned. */
  private static final double LARGE = 8000;

  private static final double MOST_WORTH = 2;

  private ExampleMaker() {}

  private static boolean sharesNumber(TrainingExample example) {
    return Stream.of(Role.ISBN, Role.OCLC, Role.PMID)
        .anyMatch(
            role ->
                !example.a().text(role).isEmpty()
                    && example.a().text(role).equals(example.b().text(role)));
  }

  /** The candidate pairs of a collection that a model would be asked about. */
  static List<TrainingExample> of(LabelledCollection collection) {
    List<PreparedRecord> records = collection.prepared();
    Map<String, Integer> sizes = new HashMap<>();
    collection.gold().values().forEach(group -> sizes.merge(group, 1, Integer::sum));
    Random random = new Random(1);
    float worth = (float) Math.min(MOST_WORTH, Math.max(1, Math.sqrt(LARGE / records.size())));
    List<TrainingExample> examples = new ArrayList<>();
    for (int[] pair : CandidatePairs.of(PROFILE, records)) {
      PreparedRecord a = records.get(pair[0]);
      PreparedRecord b = records.get(pair[1]);
      List<String> works = List.of(collection.groupOf(a.id()), collection.groupOf(b.id()));
      double size = works.stream().mapToInt(work -> sizes.getOrDefault(work, 1)).max().orElse(1);
      if (random.nextDouble() < PAIRS_PER_RECORD / size && !FEATURES.hopeless(a, b)) {
        LabelledPair typed =
            new LabelledPair(
                collection.records().get(pair[0]),
                collection.records().get(pair[1]),
                works.get(0).equals(works.get(1)));
        // Admins may or may not declare their sources, so a model must have met both.
        boolean twice =
            !collection.profile().distinctSources().isEmpty() && !a.source().equals(b.source());
        examples.add(new TrainingExample(typed, a, b, PROFILE, twice ? worth / 2 : worth, works));
        if (twice) {
          float weight = typed.duplicate() || size == 1 ? worth : OUTBID * worth;
          examples.add(new TrainingExample(typed, a, b, collection.profile(), weight, works));
        }
      }
    }
    return examples;
  }

  /** Pairs that were labelled as pairs. */
  static List<TrainingExample> of(List<LabelledPair> pairs, float weight, List<String> works) {
    List<TrainingExample> examples = new ArrayList<>();
    for (LabelledPair pair : pairs) {
      PreparedRecord a = PROFILE.prepare(pair.a());
      PreparedRecord b = PROFILE.prepare(pair.b());
      if (!FEATURES.hopeless(a, b)) {
        examples.add(new TrainingExample(pair, a, b, LookAlikeInventor.PROFILE, weight, works));
      }
    }
    return examples;
  }

  /** Records against themselves, in both readings. Some labels leave even equal records apart. */
  static List<TrainingExample> equalPairs(LabelledCollection collection, int count, float weight) {
    List<TrainingExample> examples = new ArrayList<>();
    for (SourceRecord typed : collection.records().stream().limit(count).toList()) {
      PreparedRecord record = PROFILE.prepare(typed);
      List<String> works = List.of(collection.groupOf(typed.id()));
      if (!record.title().isEmpty() && record.completeness() >= 4) {
        for (PreparedRecord copy : List.of(record, FirstFormat.of(record))) {
          examples.add(
              new TrainingExample(
                  new LabelledPair(typed, typed, true),
                  record,
                  copy,
                  PROFILE,
                  weight,
                  works,
                  true));
        }
      }
    }
    return examples;
  }

  /** Brief records against themselves: what both lack does not speak against them. */
  static List<TrainingExample> briefPairs(LabelledCollection collection, int count, float weight) {
    List<TrainingExample> examples = new ArrayList<>();
    for (SourceRecord typed : collection.records().stream().limit(count).toList()) {
      RecordDraft draft = new RecordDraft(typed);
      typed.fields().keySet().stream()
          .filter(field -> !field.equals("title") && !field.equals("authors"))
          .forEach(draft::drop);
      if (draft.has("title") && draft.has("authors")) {
        of(
                List.of(new LabelledPair(draft.record(), draft.record(), true)),
                weight,
                List.of(collection.groupOf(typed.id())))
            .forEach(example -> examples.add(example.asInvented(weight)));
      }
    }
    return examples;
  }

  /** Invented copies and look-alikes of a sample of the collection's records. */
  static List<TrainingExample> invented(
      LabelledCollection collection,
      int count,
      float weight,
      Function<LookAlikeInventor, List<LabelledPair>> kind) {
    Random random = new Random(collection.name().hashCode());
    List<SourceRecord> records = collection.records();
    List<TrainingExample> examples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      SourceRecord record = records.get(random.nextInt(records.size()));
      SourceRecord donor = records.get(random.nextInt(records.size()));
      List<String> works = List.of(collection.groupOf(record.id()), collection.groupOf(donor.id()));
      if (!works.get(0).equals(works.get(1))) {
        of(kind.apply(new LookAlikeInventor(record, donor, random)), weight, works)
            .forEach(
                example ->
                    examples.add(example.asInvented(sharesNumber(example) ? NUMBERED : weight)));
      }
    }
    return examples;
  }
}
