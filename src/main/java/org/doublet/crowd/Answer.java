package org.doublet.crowd;

import java.util.Locale;
import java.util.Optional;

/** What a voter says of a pair. */
public enum Answer {
  SAME,
  DIFFERENT,
  UNSURE;

  public static Answer of(boolean duplicate) {
    return duplicate ? SAME : DIFFERENT;
  }

  /** Reads a word as people type it, or as a localised spreadsheet saves a boolean. */
  public static Optional<Answer> parse(String word) {
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "1", "1.0", "same", "duplicate" -> Optional.of(SAME);
      case "wahr", "vrai", "verdadero", "vero", "waar", "ja", "oui" -> Optional.of(SAME);
      case "false", "f", "no", "n", "0", "0.0", "different" -> Optional.of(DIFFERENT);
      case "falsch", "faux", "falso", "onwaar", "nein", "non" -> Optional.of(DIFFERENT);
      case "unsure", "not sure", "?" -> Optional.of(UNSURE);
      default -> Optional.empty();
    };
  }

  /** The value of {@code duplicate} in replies and files: a boolean, or {@code "unsure"}. */
  public Object asDuplicate() {
    return this == UNSURE ? "unsure" : Boolean.valueOf(this == SAME);
  }
}
