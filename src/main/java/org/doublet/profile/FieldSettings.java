package org.doublet.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;

/** Reads the {@code fields} section of a profile and adds the bibliographic defaults. */
final class FieldSettings {
  private final InputReader section;
  private final List<FieldSpec> fields = new ArrayList<>();
  private int nextSlot = Role.OTHER.slot();

  private FieldSettings(InputReader section) {
    this.section = section;
  }

  /** Reads the named fields of the section, in that order. */
  static List<FieldSpec> read(InputReader section, List<String> names, boolean withDefaults) {
    FieldSettings reader = new FieldSettings(section);
    names.forEach(reader::declare);
    if (withDefaults) {
      reader.addDefaults();
    }
    reader.addRolesFromMarc();
    return List.copyOf(reader.fields);
  }

  private void declare(String name) {
    InputReader settings =
        section.raw(name).isObject() ? section.objectOrEmpty(name) : shorthand(name);
    settings.only("role", "kind", "comparator", "merge");
    Optional<ValueKind> stated = settings.optionalChoice("kind", ValueKind.class);
    Optional<Role> given = settings.optionalChoice("role", Role.class);
    Role role = given.orElseGet(() -> impliedRole(name, stated));
    ValueKind kind = stated.orElse(role == Role.OTHER ? ValueKind.NONE : role.kind());
    if (role != Role.OTHER && kind != role.kind()) {
      throw settings.wrong(
          "kind", "must be " + EnumLabels.of(role.kind()) + " for the role " + role.label());
    }
    fields.add(
        new FieldSpec(
            name,
            kind,
            role,
            settings
                .optionalChoice("merge", MergeRule.class)
                .orElse(role == Role.OTHER ? kind.merge() : role.merge()),
            true,
            settings.optionalChoice("comparator", FieldComparison.class).orElse(kind.comparison()),
            role == Role.OTHER ? nextSlot++ : role.slot()));
    // Under format 1 this was a field of the admin's own, and those after it keep their slots.
    nextSlot += role.isAdded() && given.isEmpty() ? 1 : 0;
  }

  /**
   * A field named like a role has it; else the first title, names or year field takes that role. A
   * kind beside the name of an added role keeps its older meaning: a field of the admin's own.
   */
  private Role impliedRole(String name, Optional<ValueKind> kind) {
    Optional<Role> named =
        EnumLabels.parse(Role.class, name)
            .filter(role -> kind.isEmpty() || (kind.get() == role.kind() && !role.isAdded()));
    Role typical =
        switch (kind.orElse(ValueKind.NONE)) {
          case TITLE -> Role.TITLE;
          case NAMES -> Role.AUTHORS;
          case YEAR -> Role.YEAR;
          default -> Role.OTHER;
        };
    return named.orElse(isTaken(typical) ? Role.OTHER : typical);
  }

  private InputReader shorthand(String name) {
    String text = section.text(name);
    if (EnumLabels.parse(Role.class, text).isPresent()) {
      return InputReader.settings(name, Map.of("role", text));
    }
    if (EnumLabels.parse(ValueKind.class, text).isPresent()) {
      return InputReader.settings(name, Map.of("kind", text));
    }
    throw section.wrong(
        name,
        "is '%s'; use a role %s or a kind %s"
            .formatted(text, EnumLabels.all(Role.class), EnumLabels.all(ValueKind.class)));
  }

  private void addDefaults() {
    for (Role role : Role.values()) {
      boolean standard = role != Role.OTHER && role != Role.SUBTITLE;
      if (standard && !isTaken(role) && !section.keys().contains(role.label())) {
        addUndeclared(role.label(), role);
      }
    }
  }

  /** Keys and scorers need a field for each role that they read, also where MARC alone fills it. */
  private void addRolesFromMarc() {
    if (fields.stream().anyMatch(field -> field.role() == Role.MARC && field.declared())) {
      for (Role role : Role.values()) {
        if (role.kind() != ValueKind.NONE
            && role != Role.OTHER
            && role != Role.SUBTITLE
            && !isTaken(role)) {
          addUndeclared(RoleValues.FROM_MARC + role.label(), role);
        }
      }
    }
  }

  private void addUndeclared(String name, Role role) {
    ValueKind kind = role.kind();
    fields.add(
        new FieldSpec(name, kind, role, role.merge(), false, kind.comparison(), role.slot()));
  }

  private boolean isTaken(Role role) {
    return fields.stream().anyMatch(field -> field.role() == role);
  }
}
