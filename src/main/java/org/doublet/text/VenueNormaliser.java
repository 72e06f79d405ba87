package org.doublet.text;

/** The normal spelling of a journal or conference name. */
public final class VenueNormaliser {
  private static final int LONGEST = 160;

  private VenueNormaliser() {}

  /** The folded name without a leading "In" or "The"; empty for a placeholder. */
  public static String normalise(String value) {
    String name = TextCleaner.foldContent(TextCleaner.truncate(value, LONGEST));
    name = name.startsWith("in ") ? name.substring("in ".length()) : name;
    return name.startsWith("the ") ? name.substring("the ".length()) : name;
  }
}
