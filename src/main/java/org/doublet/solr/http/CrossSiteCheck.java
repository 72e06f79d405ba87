package org.doublet.solr.http;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Tells a post that another site's page made a browser send, with the user's credentials. Without
 * asking the server first, a page can send only the content types of a form.
 */
final class CrossSiteCheck {
  private static final Set<String> FORM_TYPES =
      Set.of("", "application/x-www-form-urlencoded", "multipart/form-data", "text/plain");

  private CrossSiteCheck() {}

  /** Whether a post with these headers is a browser's form that is not known to be from here. */
  static boolean isFormPost(Function<String, @Nullable String> headers) {
    String type = Objects.toString(headers.apply("Content-Type"), "");
    if (!FORM_TYPES.contains(type.split("[;,]", -1)[0].strip().toLowerCase(Locale.ROOT))) {
      return false;
    }
    String site = headers.apply("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin");
    }
    String origin = headers.apply("Origin");
    String page = origin != null ? origin : headers.apply("Referer");
    if (page != null) {
      return !isHost(page, headers.apply("Host"));
    }
    return Objects.toString(headers.apply("User-Agent"), "").startsWith("Mozilla/");
  }

  private static boolean isHost(String page, @Nullable String host) {
    try {
      return host != null && host.equalsIgnoreCase(new URI(page).getRawAuthority());
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
