package org.doublet.profile;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The stamps under which a profile's stored records can be read. A stamp is a number that changes
 * when the stored features or keys would.
 */
final class StoredLayouts {
  private final List<FieldSpec> fields;
  private final int current;

  /** By each stamp that this configuration gave format 1: today's slot for each of its slots. */
  private final Map<Integer, int[]> firstFormat = new HashMap<>();

  StoredLayouts(List<FieldSpec> fields, List<KeySpec> keys) {
    this.fields = fields;
    current = stamp(2, fields, keys, 0);
  }

  /**
   * Accepts records of format 1 that were keyed with the fields in this order, unless that gave one
   * of them another role. Format 1 took the fields in an order that could change with a restart.
   */
  void addFirstFormat(List<FieldSpec> ordered, List<KeySpec> keys) {
    int[] slots = new int[Role.FIRST_ADDED.slot() + ordered.size()];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = slot < Role.FIRST_ADDED.slot() ? slot : Role.MARC.slot();
    }
    for (FieldSpec then : ordered) {
      Optional<FieldSpec> now =
          fields.stream().filter(field -> field.name().equals(then.name())).findFirst();
      if (now.isEmpty() || now.get().role() != then.role()) {
        return;
      }
      if (then.role() == Role.OTHER) {
        slots[then.slot() - Role.addedSlots()] = now.get().slot();
      }
    }
    List<KeySpec> known =
        keys.stream()
            .filter(key -> key.fields().stream().noneMatch(f -> f.role().isAdded()))
            .toList();
    firstFormat.putIfAbsent(
        stamp(
            1,
            ordered.stream().filter(field -> !field.role().isAdded()).toList(),
            known,
            Role.addedSlots()),
        slots);
  }

  int current() {
    return current;
  }

  boolean readsFirstFormat(int stamp) {
    return firstFormat.containsKey(stamp);
  }

  /** For a record of format 1, today's slot for each of its own. An unused one goes to MARC's. */
  int[] firstSlots(int stamp) {
    int[] slots = firstFormat.get(stamp);
    if (slots == null) {
      throw new IllegalArgumentException("the record was keyed under another profile");
    }
    return slots;
  }

  private static int stamp(int format, List<FieldSpec> fields, List<KeySpec> keys, int fewerSlots) {
    StringBuilder form = new StringBuilder().append(format);
    fields.stream()
        .filter(FieldSpec::isStored)
        .sorted(Comparator.comparingInt(FieldSpec::slot))
        .forEach(
            field -> {
              int slot = field.slot() - (field.role() == Role.OTHER ? fewerSlots : 0);
              form.append(List.of(slot, field.name(), field.kind().name()));
            });
    keys.stream().map(KeySpec::name).sorted().forEach(name -> form.append(' ').append(name));
    return form.toString().hashCode();
  }
}
