package org.doublet.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the {@code fields} section of a profile and adds the bibliographic defaults. */
final class FieldSettings {
  private final Settings section;
  private final List<FieldSpec> fields = new ArrayList<>();
  private int nextSlot = Role.OTHER.slot();

  private FieldSettings(Settings section) {
    this.section = section;
  }

  static List<FieldSpec> read(Settings section, boolean withDefaults) {
    FieldSettings reader = new FieldSettings(section);
    section.names().forEach(reader::declare);
    if (withDefaults) {
      reader.addDefaults();
    }
    return List.copyOf(reader.fields);
  }

  private void declare(String name) {
    Settings settings = section.isSection(name) ? section.section(name) : shorthand(name);
    settings.allowOnly("role", "kind", "comparator", "merge");
    Optional<ValueKind> stated = settings.choice("kind", ValueKind.class);
    Role role = settings.choice("role", Role.class).orElseGet(() -> impliedRole(name, stated));
    ValueKind kind = stated.orElse(role == Role.OTHER ? ValueKind.NONE : role.kind());
    if (role != Role.OTHER && kind != role.kind()) {
      throw settings.error(
          "kind", "must be " + Settings.label(role.kind()) + " for the role " + role.label());
    }
    fields.add(
        new FieldSpec(
            name,
            kind,
            role,
            settings
                .choice("merge", MergeRule.class)
                .orElse(role == Role.OTHER ? kind.merge() : role.merge()),
            true,
            settings.choice("comparator", FieldComparison.class).orElse(kind.comparison()),
            role == Role.OTHER ? nextSlot++ : role.slot()));
  }

  /**
   * A field named like a role has it; else the first title, names or year field takes that role.
   */
  private Role impliedRole(String name, Optional<ValueKind> kind) {
    Optional<Role> named =
        Settings.constant(Role.class, name).filter(role -> kind.orElse(role.kind()) == role.kind());
    Role typical =
        switch (kind.orElse(ValueKind.NONE)) {
          case TITLE -> Role.TITLE;
          case NAMES -> Role.AUTHORS;
          case YEAR -> Role.YEAR;
          default -> Role.OTHER;
        };
    return named.orElse(isTaken(typical) ? Role.OTHER : typical);
  }

  private Settings shorthand(String name) {
    String text = section.text(name).orElseThrow();
    if (Settings.constant(Role.class, text).isPresent()) {
      return new Settings(name, Map.of("role", text));
    }
    if (Settings.constant(ValueKind.class, text).isPresent()) {
      return new Settings(name, Map.of("kind", text));
    }
    throw section.error(
        name,
        "is '%s'; use a role %s or a kind %s"
            .formatted(text, Settings.labels(Role.values()), Settings.labels(ValueKind.values())));
  }

  private void addDefaults() {
    for (Role role : Role.values()) {
      boolean standard = role != Role.OTHER && role != Role.SUBTITLE;
      if (standard && !isTaken(role) && !section.names().contains(role.label())) {
        ValueKind kind = role.kind();
        fields.add(
            new FieldSpec(
                role.label(), kind, role, role.merge(), false, kind.comparison(), role.slot()));
      }
    }
  }

  private boolean isTaken(Role role) {
    return fields.stream().anyMatch(field -> field.role() == role);
  }
}
