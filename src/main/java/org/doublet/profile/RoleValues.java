package org.doublet.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.marc.MarcValues;

/** Finds a record's typed values by slot: in its mapped fields, or else in its MARC record. */
final class RoleValues {
  /** What MARC gave is kept in the record under this prefix and the role's name. */
  static final String FROM_MARC = "marc:";

  private static final List<String> READ = List.of("read");
  private static final List<String> BROKEN = List.of("broken");
  private static final List<String> MARC_NAMES =
      List.of(Role.values()).stream().map(role -> FROM_MARC + role.label()).toList();
  private static final List<String> LINKED_NAMES =
      Stream.of(Role.values()).map(role -> FROM_MARC + MarcValues.LINKED + role.label()).toList();

  private final List<List<FieldSpec>> bySlot;

  RoleValues(List<FieldSpec> fields) {
    int last = fields.stream().mapToInt(FieldSpec::slot).reduce(Role.OTHER.slot() - 1, Math::max);
    bySlot =
        IntStream.rangeClosed(0, last)
            .mapToObj(slot -> fields.stream().filter(field -> field.slot() == slot).toList())
            .toList();
  }

  int slots() {
    return bySlot.size();
  }

  /** The fields that share a slot, in the profile's order. */
  List<FieldSpec> fields(int slot) {
    return bySlot.get(slot);
  }

  /** The record with the values of its MARC record, which is parsed only once. */
  SourceRecord withMarc(SourceRecord record) {
    List<String> marc = mapped(record, Role.MARC.slot());
    if (isBlank(marc) || record.fields().containsKey(FROM_MARC)) {
      return record;
    }
    Map<String, List<String>> fields = new HashMap<>(record.fields());
    Optional<Map<String, List<String>>> read = MarcValues.forMatching(marc.get(0));
    read.ifPresent(values -> values.forEach((role, found) -> fields.put(FROM_MARC + role, found)));
    fields.put(FROM_MARC, read.isPresent() ? READ : BROKEN);
    return new SourceRecord(record.id(), fields);
  }

  static boolean hasBrokenMarc(SourceRecord record) {
    return record.values(FROM_MARC).equals(BROKEN);
  }

  static List<String> fromMarc(SourceRecord record, Role role) {
    return record.values(MARC_NAMES.get(role.slot()));
  }

  /** The values of every slot. */
  List<List<String>> all(SourceRecord record) {
    boolean marc = record.fields().containsKey(FROM_MARC);
    List<List<String>> values = new ArrayList<>(bySlot.size());
    for (int slot = 0; slot < bySlot.size(); slot++) {
      values.add(marc ? withLinked(record, slot) : mapped(record, slot));
    }
    return values;
  }

  /** A reproduction is a copy of its original, so each has the other's numbers too. */
  private List<String> withLinked(SourceRecord record, int slot) {
    List<String> own = of(record, slot);
    List<String> linked =
        slot < Role.OTHER.slot() ? record.values(LINKED_NAMES.get(slot)) : List.of();
    return linked.isEmpty() ? own : Stream.concat(own.stream(), linked.stream()).toList();
  }

  List<String> of(SourceRecord record, int slot) {
    List<String> values = mapped(record, slot);
    if (slot < Role.OTHER.slot() && isBlank(values) && record.fields().containsKey(FROM_MARC)) {
      return record.values(MARC_NAMES.get(slot));
    }
    if (slot < Role.OTHER.slot() && values.size() == 1) {
      // A single-valued field that was filled from the MARC record lacks the values after its
      // first.
      List<String> all = record.values(MARC_NAMES.get(slot));
      return all.size() > 1 && all.get(0).equals(values.get(0)) ? all : values;
    }
    return values;
  }

  private List<String> mapped(SourceRecord record, int slot) {
    List<FieldSpec> fields = bySlot.get(slot);
    if (fields.size() <= 1) {
      return fields.isEmpty() ? List.of() : record.values(fields.get(0).name());
    }
    List<String> values = new ArrayList<>();
    fields.forEach(field -> values.addAll(record.values(field.name())));
    return values;
  }

  private static boolean isBlank(List<String> values) {
    return values.isEmpty() || (values.size() == 1 && values.get(0).isBlank());
  }
}
