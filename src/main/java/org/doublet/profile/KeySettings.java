package org.doublet.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.profile.KeySpec.Recipe;
import org.doublet.text.TextCleaner;

/** Reads the {@code keys} of a profile. */
final class KeySettings {
  private static final String KEYS = "keys";
  private static final String DEFAULTS = "defaults";

  private final InputReader profile;
  private final List<FieldSpec> fields;

  private KeySettings(InputReader profile, List<FieldSpec> fields) {
    this.profile = profile;
    this.fields = fields;
  }

  static List<KeySpec> read(InputReader profile, List<FieldSpec> fields) {
    KeySettings reader = new KeySettings(profile, fields);
    List<KeySpec> keys = new ArrayList<>();
    for (String name : names(profile)) {
      keys.addAll(name.equals(DEFAULTS) ? reader.defaults() : List.of(reader.named(name)));
    }
    if (keys.isEmpty()) {
      throw profile.wrong(KEYS, "gives no key: name one, or map a title or an identifier field");
    }
    return keys.stream().distinct().toList();
  }

  static List<String> names(InputReader profile) {
    return profile.keys().contains(KEYS) ? profile.texts(KEYS) : List.of(DEFAULTS);
  }

  private List<KeySpec> defaults() {
    List<KeySpec> keys = new ArrayList<>();
    for (Recipe recipe : Recipe.values()) {
      builtIn(recipe).ifPresent(keys::add);
    }
    for (FieldSpec field : Profile.onePerSlot(fields)) {
      if (field.kind() == ValueKind.IDENTIFIER) {
        keys.add(new KeySpec(field.name(), Recipe.FIELDS, List.of(field)));
      }
    }
    return keys;
  }

  private KeySpec named(String name) {
    Optional<Recipe> recipe =
        EnumLabels.parse(Recipe.class, name)
            .filter(found -> found != Recipe.FIELDS && name.contains("-"));
    if (recipe.isPresent()) {
      List<String> roles = recipe.get().roles().stream().map(Role::label).toList();
      return builtIn(recipe.get())
          .orElseThrow(() -> profile.wrong(KEYS, "has '" + name + "', which needs roles " + roles));
    }
    List<FieldSpec> parts = TextCleaner.split(name, '+').stream().map(this::field).toList();
    if (parts.isEmpty()) {
      throw profile.wrong(KEYS, "has '" + name + "', which names no field");
    }
    return new KeySpec(name, Recipe.FIELDS, parts);
  }

  private FieldSpec field(String name) {
    return fields.stream()
        .filter(field -> field.name().equals(name.trim()) && field.compared())
        .findFirst()
        .orElseThrow(
            () ->
                profile.wrong(
                    KEYS,
                    "has '" + name.trim() + "', which is no built-in key and no compared field"));
  }

  private Optional<KeySpec> builtIn(Recipe recipe) {
    List<FieldSpec> read =
        Profile.onePerSlot(fields).stream()
            .filter(field -> recipe.roles().contains(field.role()))
            .toList();
    return read.isEmpty() || read.size() < recipe.roles().size()
        ? Optional.empty()
        : Optional.of(new KeySpec(EnumLabels.of(recipe), recipe, read));
  }
}
