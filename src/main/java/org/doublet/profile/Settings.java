package org.doublet.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** One level of nested settings, whose errors name the path to the setting at fault. */
public final class Settings {
  private final String path;
  private final Map<String, Object> values = new LinkedHashMap<>();

  /** The path, such as "profile", starts each error message. */
  public Settings(String path, Map<?, ?> values) {
    this.path = path;
    values.forEach((name, value) -> this.values.put(String.valueOf(name), value));
  }

  /** How a constant is spelled in a profile: MOST_COMPLETE is "most-complete". */
  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this label, whatever its case and separators. */
  static <E extends Enum<E>> Optional<E> constant(Class<E> type, String label) {
    String wanted = label.replaceAll("[-_ ]", "");
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.name().replace("_", "").equalsIgnoreCase(wanted))
        .findFirst();
  }

  static List<String> labels(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Settings::label).toList();
  }

  Set<String> names() {
    return values.keySet();
  }

  boolean isSection(String name) {
    return values.get(name) instanceof Map;
  }

  /** Refuses any other setting. */
  public void allowOnly(String... known) {
    for (String name : names()) {
      if (!List.of(known).contains(name)) {
        throw error(name, "is not a setting; use one of " + List.of(known));
      }
    }
  }

  /** A nested level; empty if absent. */
  public Settings section(String name) {
    if (values.getOrDefault(name, Map.of()) instanceof Map<?, ?> section) {
      return new Settings(path + "." + name, section);
    }
    throw error(name, "must be one <lst> of named settings");
  }

  /** A single, non-empty value. */
  public Optional<String> text(String name) {
    return values.containsKey(name)
        ? Optional.of(scalar(name, values.get(name)))
        : Optional.empty();
  }

  /** An array, or one comma-separated string. */
  public List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    if (values.get(name) instanceof List<?> items) {
      items.forEach(item -> texts.add(scalar(name, item)));
    } else {
      text(name).ifPresent(text -> texts.addAll(List.of(text.split("\\s*,\\s*"))));
    }
    return List.copyOf(texts);
  }

  /** One of an enum's constants, whatever its case and separators. */
  public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    List<String> known = labels(type.getEnumConstants());
    return text(name)
        .map(
            text ->
                constant(type, text)
                    .orElseThrow(() -> error(name, "is '" + text + "'; use one of " + known)));
  }

  /** True or false. */
  public boolean flag(String name, boolean fallback) {
    String text = text(name).orElse(String.valueOf(fallback));
    if (!text.equals("true") && !text.equals("false")) {
      throw error(name, "is '" + text + "'; use true or false");
    }
    return text.equals("true");
  }

  /** A number within bounds. */
  public double number(String name, double fallback, int least, int most) {
    String text = text(name).orElse(String.valueOf(fallback));
    double number = NumberUtils.toDouble(text, Double.NaN);
    if (number >= least && number <= most) {
      return number;
    }
    throw error(name, "is '" + text + "'; use a number from " + least + " to " + most);
  }

  /** A whole number within bounds. */
  public int whole(String name, int fallback, int least, int most) {
    String text = text(name).orElse(String.valueOf(fallback));
    long number = NumberUtils.toLong(text, Long.MIN_VALUE);
    if (number >= least && number <= most) {
      return (int) number;
    }
    throw error(name, "is '" + text + "'; use a whole number from " + least + " to " + most);
  }

  /** An error that names a setting of this level. */
  public IllegalArgumentException error(String name, String problem) {
    return new IllegalArgumentException(path + "." + name + " " + problem);
  }

  private String scalar(String name, @Nullable Object value) {
    if (value == null || value instanceof Map || value instanceof List) {
      throw error(name, "must be a single value");
    }
    if (value.toString().isBlank()) {
      throw error(name, "is empty");
    }
    return value.toString().trim();
  }
}
