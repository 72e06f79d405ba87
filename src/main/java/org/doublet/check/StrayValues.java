package org.doublet.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;

/** Finds DOIs, ISBNs, years and page ranges in other fields, where their own field lacks them. */
final class StrayValues {
  private static final int FEWEST = 5;

  /** Of a field's values. Unmapped ones hold anything, so more of theirs must fit. */
  private static final double SHARE_OF_MAPPED = 0.2;

  private static final double SHARE_OF_UNMAPPED = 0.5;

  private final Profile profile;
  private final Predicate<String> shown;
  private final MappingWarnings warnings;

  StrayValues(Profile profile, Predicate<String> shown, MappingWarnings warnings) {
    this.profile = profile;
    this.shown = shown;
    this.warnings = warnings;
  }

  void find(List<InspectedRecord> records) {
    for (String field :
        records.stream().flatMap(record -> record.fields().stream()).distinct().sorted().toList()) {
      List<InspectedRecord> filled =
          records.stream().filter(record -> record.fills(field)).toList();
      for (ValueShape shape : ValueShape.values()) {
        // A hidden field is not known to lack anything.
        if (profile.field(shape.role).map(home -> shown.test(home.name())).orElse(true)) {
          find(field, shape, filled);
        }
      }
    }
  }

  private void find(String field, ValueShape shape, List<InspectedRecord> filled) {
    Optional<FieldSpec> mapped = profile.field(field).filter(FieldSpec::compared);
    // An admin who gave a field a kind of its own knows what it holds.
    if (mapped.filter(spec -> spec.role() == shape.role || spec.role() == Role.OTHER).isPresent()) {
      return;
    }
    List<InspectedRecord> fitting =
        filled.stream().filter(record -> shape.fits(record.text(field))).toList();
    List<InspectedRecord> strays = fitting.stream().filter(record -> lacks(record, shape)).toList();
    double share = mapped.isPresent() ? SHARE_OF_MAPPED : SHARE_OF_UNMAPPED;
    if (strays.size() < FEWEST
        || fitting.size() < share * filled.size()
        || strays.size() < SHARE_OF_MAPPED * fitting.size()) {
      return;
    }
    String finding =
        "'%s' holds what look like %s, such as %s, in %d sampled records that have none in a field with the role %s."
            .formatted(
                field,
                shape.plural,
                MappingWarnings.quoted(strays.get(0).text(field)),
                strays.size(),
                shape.role.label());
    String map =
        "add <str name=\"%s\">%s</str> to the profile's fields, and reindex."
            .formatted(field, shape.role.label());
    Optional<FieldSpec> partner =
        profile
            .field(shape.role)
            .filter(
                home ->
                    strays.stream().filter(record -> record.fills(home.name())).count() * 2
                        > strays.size());
    if (mapped.isEmpty()) {
      warnings.add(field, finding, "The field is not compared: " + map, strays);
    } else if (partner.isEmpty()) {
      warnings.add(field, finding, "Move them where the records are made, or " + map, strays);
    } else {
      String fix =
          "The columns '%s' and '%s' seem to be swapped or shifted: put that right where the records are made, and reindex."
              .formatted(field, partner.get().name());
      warnings.add(field, finding, fix, strays);
      warnings.add(
          partner.get().name(),
          "'%s' does not hold its %s.".formatted(partner.get().name(), shape.plural),
          fix,
          strays);
    }
  }

  /** Any number reads as a page, so there only a range counts. */
  private static boolean lacks(InspectedRecord record, ValueShape shape) {
    return shape == ValueShape.PAGES
        ? record.whole().pages().last() == 0
        : record.whole().text(shape.role).isEmpty();
  }
}
