package org.doublet.solr.compat;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.solr.core.SolrCore;

/** Which Solr this is, and which Doublet. It links on any Solr, so that it can refuse one. */
public final class SolrRelease {
  private static final String SUPPORTED = "9.4 to 10.x";
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,4})\\.(\\d{1,4}).*");

  /** A Solr that was repackaged without its manifest is taken for the one built against. */
  private static final String SOLR =
      Objects.requireNonNullElse(SolrCore.class.getPackage().getSpecificationVersion(), "9.10");

  static final boolean IS_NINE = SOLR.startsWith("9.");

  private SolrRelease() {}

  /** The version of the jar, or "development" for loose classes. */
  public static String pluginVersion() {
    return Objects.requireNonNullElse(
        SolrRelease.class.getPackage().getImplementationVersion(), "development");
  }

  /** Stops a core from loading on a Solr where it would fail at some later request. */
  public static void requireSupported() {
    requireSupported(SOLR);
  }

  static void requireSupported(String solr) {
    Matcher number = NUMBER.matcher(solr);
    int major = number.matches() ? Integer.parseInt(number.group(1)) : 0;
    if (major != 10 && (major != 9 || Integer.parseInt(number.group(2)) < 4)) {
      throw new IllegalStateException(
          "Doublet " + pluginVersion() + " runs on Solr " + SUPPORTED + ", not on Solr " + solr);
    }
  }

  static IllegalStateException lacks(String member) {
    return new IllegalStateException(
        "Doublet " + pluginVersion() + " needs " + member + ", which Solr " + SOLR + " lacks");
  }
}
