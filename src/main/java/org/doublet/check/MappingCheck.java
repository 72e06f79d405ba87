package org.doublet.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;

/** Measures each mapped field on a sample, and warns of what looks like a wrong mapping. */
public final class MappingCheck {
  private final Profile profile;
  private final Predicate<String> shown;
  private final List<FieldSpec> fields;
  private final Map<String, InspectedRecord> inspected = new HashMap<>();

  /**
   * @param shown whether a field's values reach the sample; nothing is said of other fields
   * @param exists whether the schema has a field
   */
  public MappingCheck(Profile profile, Predicate<String> shown, Predicate<String> exists) {
    this.profile = profile;
    this.shown = shown;
    fields =
        profile.fields().stream().filter(field -> exists.and(shown).test(field.name())).toList();
  }

  public MappingReport run(CheckSample sample) {
    List<InspectedRecord> records = inspect(sample.records());
    PairMeasurer measurer = new PairMeasurer(profile, WordFrequencies.EMPTY, VenueTable.EMPTY);
    List<DuplicateEvidence> pairs =
        sample.lookAlikes().stream()
            .map(
                pair ->
                    new DuplicateEvidence(fields, measurer, inspect(pair.a()), inspect(pair.b())))
            .toList();
    return new MappingReport(
        fields.stream().map(field -> measure(field, records, pairs)).toList(),
        warnings(records, pairs, sample.crowds()));
  }

  private static MappingReport.FieldFigures measure(
      FieldSpec field, List<InspectedRecord> records, List<DuplicateEvidence> pairs) {
    List<InspectedRecord> filled =
        records.stream().filter(record -> record.fills(field.name())).toList();
    List<DuplicateEvidence> copies = pairs.stream().filter(pair -> pair.tests(field)).toList();
    return new MappingReport.FieldFigures(
        field.name(),
        field.role().label(),
        share(records, record -> record.fills(field.name())),
        share(filled, record -> record.isReadable(field)),
        share(copies, pair -> pair.agrees(field)),
        copies.size());
  }

  /** The findings that name a cause come before those that only name a symptom. */
  private List<MappingReport.Warning> warnings(
      List<InspectedRecord> records,
      List<DuplicateEvidence> pairs,
      List<CheckSample.Crowd> crowds) {
    Map<String, List<InspectedRecord>> bySource =
        records.stream()
            .collect(
                Collectors.groupingBy(
                    record -> record.whole().source(), TreeMap::new, Collectors.toList()));
    List<List<InspectedRecord>> scopes = new ArrayList<>(List.of(records));
    if (bySource.size() > 1) {
      scopes.addAll(bySource.values());
    }
    MappingWarnings warnings = new MappingWarnings(bySource.size() > 1);
    SwappedColumns swaps = new SwappedColumns(fields, warnings);
    UnsoundFields unsound = new UnsoundFields(warnings);
    scopes.forEach(scope -> fields.forEach(field -> unsound.findRowNumbers(field, scope)));
    scopes.forEach(new StrayValues(profile, shown, warnings)::find);
    scopes.forEach(swaps::findByLook);
    swaps.findAmongCopies(pairs);
    crowds.forEach(
        crowd -> OverusedIdentifiers.find(fields, inspect(crowd.some()), crowd.size(), warnings));
    for (List<InspectedRecord> scope : scopes) {
      fields.forEach(field -> unsound.findUnreadable(field, scope));
      profile
          .field(Role.TITLE)
          .filter(fields::contains)
          .ifPresent(title -> unsound.findUntitled(title, scope));
    }
    fields.forEach(field -> unsound.findDisagreement(field, pairs));
    return warnings.list();
  }

  private List<InspectedRecord> inspect(List<SourceRecord> records) {
    return records.stream().map(this::inspect).toList();
  }

  private InspectedRecord inspect(SourceRecord record) {
    return inspected.computeIfAbsent(record.id(), id -> new InspectedRecord(profile, record));
  }

  private static <T> double share(List<T> all, Predicate<T> counted) {
    return Math.rint(1000.0 * all.stream().filter(counted).count() / all.size()) / 1000;
  }
}
