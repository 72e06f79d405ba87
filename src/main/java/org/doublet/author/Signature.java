package org.doublet.author;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One name on one record. It also serves as the id of whoever holds it. */
public record Signature(AuthorName name, String record) {
  private static final Pattern ID =
      Pattern.compile("([\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}_]{0,99})@(.+)", Pattern.DOTALL);

  /** Reads an {@link #id}; empty if the text is not one. */
  public static Optional<Signature> parse(String id) {
    Matcher parts = ID.matcher(id);
    return parts.matches()
        ? Optional.of(new Signature(AuthorName.fromKey(parts.group(1)), parts.group(2)))
        : Optional.empty();
  }

  /** Such as {@code wang_wei@r17}. */
  public String id() {
    return name.key() + "@" + record;
  }
}
