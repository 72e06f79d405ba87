package org.doublet.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Role;
import org.doublet.profile.ValueKind;
import org.doublet.text.TextCleaner;

/** Finds one identifier on the records of many different works. */
final class OverusedIdentifiers {
  private static final int FEWEST_TITLES = 10;

  /** No volume of proceedings or abstracts has more parts. */
  private static final int MOST_PARTS = 1000;

  private OverusedIdentifiers() {}

  static void find(
      List<FieldSpec> fields, List<InspectedRecord> crowd, int size, MappingWarnings warnings) {
    long titles = crowd.stream().map(record -> record.whole().title().main()).distinct().count();
    if (titles < FEWEST_TITLES || (size < MOST_PARTS && isOneVolume(crowd))) {
      return;
    }
    for (FieldSpec field : fields) {
      // A journal's ISSN is on all its articles by design.
      if (field.kind() == ValueKind.IDENTIFIER
          && field.role() != Role.ISSN
          && isShared(crowd, record -> record.only(field).text(field))) {
        InspectedRecord plainest =
            Collections.min(
                crowd, Comparator.comparingInt(record -> record.text(field.name()).length()));
        warn(
            field,
            "value of '%s', %s"
                .formatted(field.name(), MappingWarnings.quoted(plainest.text(field.name()))),
            crowd,
            size,
            warnings);
      } else if (field.role() == Role.MARC) {
        Stream.of(Role.ISBN, Role.DOI, Role.OCLC, Role.LCCN)
            .filter(role -> isShared(crowd, record -> record.only(field).text(role)))
            .forEach(
                role ->
                    warn(field, "%s in '%s'".formatted(role, field.name()), crowd, size, warnings));
      }
    }
  }

  private static void warn(
      FieldSpec field,
      String what,
      List<InspectedRecord> crowd,
      int size,
      MappingWarnings warnings) {
    warnings.add(
        field.name(),
        "At least %d records with different titles share one %s. It makes unrelated records look alike."
            .formatted(size, what),
        "Leave that value out where the records are made, and reindex.",
        crowd);
  }

  /** The papers of one volume rightly share its ISBN or DOI. */
  private static boolean isOneVolume(List<InspectedRecord> crowd) {
    long paged = crowd.stream().filter(record -> record.whole().pages().first() > 0).count();
    return paged * 2 > crowd.size()
        && crowd.stream().map(record -> record.whole().year()).distinct().count() <= 2;
  }

  private static boolean isShared(
      List<InspectedRecord> crowd, Function<InspectedRecord, String> values) {
    Set<String> shared = new HashSet<>(TextCleaner.words(values.apply(crowd.get(0))));
    crowd.forEach(record -> shared.retainAll(TextCleaner.words(values.apply(record))));
    return !shared.isEmpty();
  }
}
