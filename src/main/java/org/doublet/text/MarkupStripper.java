package org.doublet.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Removes HTML and JATS tags and resolves character entities. */
final class MarkupStripper {
  private static final Pattern BLOCK_TAG =
      Pattern.compile("(?i)</?(?:jats:)?(?:p|br|div|li|sec|title|h\\d) ?/?>");
  private static final Pattern TAG =
      Pattern.compile("</?[a-zA-Z][\\w:-]{0,30}(?: [\\w:-]{1,30}=[^<>]{0,300})? ?/?>");

  /** Tokenised exports put spaces inside an entity. */
  private static final Pattern ENTITY = Pattern.compile("& ?(#?) ?(\\w{1,10}) ?;");

  private MarkupStripper() {}

  static String strip(String value) {
    // Twice, because feeds often escape text that was already escaped.
    String text = unescape(unescape(value));
    if (text.indexOf('<') < 0) {
      return text;
    }
    return TAG.matcher(BLOCK_TAG.matcher(text).replaceAll(" ")).replaceAll("");
  }

  private static String unescape(String text) {
    if (text.indexOf('&') < 0) {
      return text;
    }
    return ENTITY
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(resolve(found.group(1) + found.group(2), found.group())));
  }

  private static String resolve(String name, String asTyped) {
    if (name.equals("apos")) {
      return "'";
    }
    String entity = "&" + name + ";";
    try {
      String resolved = StringEscapeUtils.unescapeHtml4(entity);
      return resolved.equals(entity) ? asTyped : resolved;
    } catch (IllegalArgumentException beyondUnicode) {
      return asTyped;
    }
  }
}
