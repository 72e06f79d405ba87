package org.doublet.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** How constants are spelled in settings, requests and replies: IF_BETTER is "if-better". */
public final class EnumLabels {
  private EnumLabels() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> List<String> all(Class<E> type) {
    return Arrays.stream(type.getEnumConstants()).map(EnumLabels::of).toList();
  }

  /** The constant with this label, whatever its case and separators. */
  public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String label) {
    String wanted = StringUtils.replaceChars(label, "-_ ", "");
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.name().replace("_", "").equalsIgnoreCase(wanted))
        .findFirst();
  }
}
