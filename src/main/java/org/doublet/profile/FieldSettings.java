package org.doublet.profile;

import java.util.ArrayList;
import java.util.Comparator;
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

  /**
   * Reads the named fields of the section, in that order, and adds those that are needed besides.
   */
  static List<FieldSpec> read(
      InputReader section, List<String> names, boolean withDefaults, List<String> needed) {
    FieldSettings reader = new FieldSettings(section);
    names.forEach(reader::declare);
    if (withDefaults) {
      reader.addDefaults();
    }
    reader.addRolesFromMarc();
    needed.forEach(reader::addUnlessMapped);
    return List.copyOf(reader.fields);
  }

  /**
   * How the fields depart from the defaults in what is stored. The defaults themselves are left
   * out, since they grow with every new role.
   */
  static List<String> departures(List<FieldSpec> fields, boolean withDefaults) {
    List<String> found = new ArrayList<>(List.of("defaults " + withDefaults));
    fields.stream()
        .filter(FieldSpec::declared)
        .sorted(
            Comparator.comparing(f -> f.role() == Role.OTHER ? " " + f.name() : f.role().label()))
        .forEach(
            field -> {
              boolean alone = fields.stream().filter(f -> f.role() == field.role()).count() == 1;
              boolean usual =
                  field.role() != Role.OTHER
                      && field.role() != Role.SUBTITLE
                      && alone
                      && field.name().equals(field.role().label());
              boolean ousts =
                  Role.standard().stream().anyMatch(role -> role.label().equals(field.name()));
              if (withDefaults ? !usual && (field.isStored() || ousts) : field.isStored()) {
                found.add(field.name() + " " + field.role() + " " + field.kind());
              }
            });
    return found;
  }

  private void declare(String name) {
    InputReader settings =
        section.raw(name).isObject() ? section.objectOrEmpty(name) : shorthand(name);
    settings.only("role", "kind", "comparator", "merge");
    Optional<ValueKind> stated = settings.optionalChoice("kind", ValueKind.class);
    Role role =
        settings.optionalChoice("role", Role.class).orElseGet(() -> impliedRole(name, stated));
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
    for (Role role : Role.standard()) {
      if (role != Role.SUBTITLE && !isTaken(role) && !section.keys().contains(role.label())) {
        addUndeclared(role.label(), role);
      }
    }
  }

  /** Keys and scorers need a field for each role that they read, also where MARC alone fills it. */
  private void addRolesFromMarc() {
    if (fields.stream().anyMatch(field -> field.role() == Role.MARC && field.declared())) {
      for (Role role : Role.standard()) {
        if (role.kind() != ValueKind.NONE && role != Role.SUBTITLE && !isTaken(role)) {
          addUndeclared(RoleValues.FROM_MARC + role.label(), role);
        }
      }
    }
  }

  private void addUnlessMapped(String name) {
    if (fields.stream().noneMatch(field -> field.name().equals(name))) {
      ValueKind kind = ValueKind.NONE;
      fields.add(
          new FieldSpec(name, kind, Role.OTHER, kind.merge(), true, kind.comparison(), nextSlot++));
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
