package org.doublet.check;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.doublet.input.EnumLabels;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Role;
import org.doublet.profile.ValueKind;

/** Finds a field that counts rows, cannot be read, is empty, or differs between copies. */
final class UnsoundFields {
  private static final int FEWEST = 10;
  private static final int FEWEST_ROWS = 50;
  private static final double NEARLY_ALL = 0.97;
  private static final String REMAP = "Correct the column or the profile's mapping, and reindex.";

  /** The kinds that copies spell alike. Venues and publishers are abbreviated at will. */
  private static final Set<ValueKind> STEADY =
      Set.of(
          ValueKind.NUMBER,
          ValueKind.YEAR,
          ValueKind.DATE,
          ValueKind.PAGES,
          ValueKind.IDENTIFIER,
          ValueKind.NAMES,
          ValueKind.TITLE);

  /** Copies rightly differ in these: print and online have their own, and so has each catalogue. */
  private static final Set<Role> PLURAL = Set.of(Role.ISBN, Role.ISSN, Role.OCLC, Role.LCCN);

  private final MappingWarnings warnings;

  UnsoundFields(MappingWarnings warnings) {
    this.warnings = warnings;
  }

  void findRowNumbers(FieldSpec field, List<InspectedRecord> records) {
    List<InspectedRecord> filled =
        records.stream().filter(record -> record.fills(field.name())).toList();
    long numbers =
        filled.stream()
            .map(record -> record.text(field.name()))
            .filter(text -> text.matches("\\d+(\\.0)?"))
            .distinct()
            .count();
    if (field.kind() == ValueKind.NUMBER
        && field.role() != Role.OTHER
        && numbers >= FEWEST_ROWS
        && numbers >= NEARLY_ALL * filled.size()) {
      warnings.add(
          field.name(),
          "'%s' seems to hold row numbers: %d sampled records have %d different numbers. That keeps copies apart."
              .formatted(field.name(), filled.size(), numbers),
          REMAP,
          filled);
    }
  }

  void findUnreadable(FieldSpec field, List<InspectedRecord> records) {
    List<InspectedRecord> filled =
        records.stream().filter(record -> record.fills(field.name())).toList();
    List<InspectedRecord> unread =
        filled.stream().filter(record -> !record.isReadable(field)).toList();
    if (unread.size() >= FEWEST && unread.size() * 2 > filled.size()) {
      warnings.add(
          field.name(),
          "%d of %d sampled values of '%s' cannot be read as %s, such as %s. They are not compared."
              .formatted(
                  unread.size(),
                  filled.size(),
                  field.name(),
                  field.role() == Role.OTHER ? EnumLabels.of(field.kind()) : field.role().label(),
                  MappingWarnings.quoted(unread.get(0).text(field.name()))),
          REMAP,
          unread);
    }
  }

  void findUntitled(FieldSpec title, List<InspectedRecord> records) {
    List<InspectedRecord> untitled =
        records.stream().filter(record -> record.whole().title().isEmpty()).toList();
    if (untitled.size() >= FEWEST && untitled.size() * 2 > records.size()) {
      warnings.add(
          title.name(),
          "%d of %d sampled records have no title in '%s', so few of their duplicates can be found."
              .formatted(untitled.size(), records.size(), title.name()),
          "Give the role title to the field that holds it, and reindex.",
          untitled);
    }
  }

  void findDisagreement(FieldSpec field, List<DuplicateEvidence> pairs) {

    List<DuplicateEvidence> copies =
        pairs.stream().filter(pair -> pair.tests(field) && pair.isPlacedBesides(field)).toList();
    List<DuplicateEvidence> differing =
        copies.stream().filter(pair -> !pair.agrees(field)).toList();
    if (STEADY.contains(field.kind())
        && !PLURAL.contains(field.role())
        && differing.size() >= FEWEST
        && differing.size() * 3 > copies.size() * 2) {
      DuplicateEvidence first = differing.get(0);
      warnings.add(
          field.name(),
          "'%s' differs in %d of %d pairs that are duplicates by their other fields, as in %s and %s. It may hold row numbers or another column, and keeps copies apart."
              .formatted(
                  field.name(),
                  differing.size(),
                  copies.size(),
                  MappingWarnings.quoted(first.a.text(field.name())),
                  MappingWarnings.quoted(first.b.text(field.name()))),
          REMAP,
          differing.stream().flatMap(pair -> Stream.of(pair.a, pair.b)).toList());
    }
  }
}
