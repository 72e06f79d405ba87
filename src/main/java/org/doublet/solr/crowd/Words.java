package org.doublet.solr.crowd;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.doublet.crowd.TaskStrategy;

/** How constants are spelled in requests and replies: DAWID_SKENE is "dawid-skene". */
public final class Words {
  private Words() {}

  public static String of(Enum<?> constant) {
    return constant instanceof TaskStrategy
        ? constant.name()
        : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant that a parameter or setting names. */
  public static <E extends Enum<E>> E parse(Class<E> type, String parameter, String word) {
    List<E> constants = Arrays.asList(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> of(constant).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s is '%s'; use one of %s"
                        .formatted(parameter, word, constants.stream().map(Words::of).toList())));
  }
}
