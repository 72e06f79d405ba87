package org.doublet.marc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * One field. Its subfields stay one text, as in ISO 2709, since most are never asked for.
 *
 * @param data for each subfield the {@link #DELIMITER}, its code and its value
 */
record MarcField(String tag, char first, char second, String data) {
  static final char DELIMITER = '\u001f';

  /** What catalogues put around the words that do not count in sorting. */
  private static final String[] NON_FILING = {"<<", ">>", "\u0098", "\u009c"};

  private static final String[] NOTHING = {"", "", "", ""};

  boolean has(char code) {
    for (int at = data.indexOf(DELIMITER); isCoded(at); at = data.indexOf(DELIMITER, at + 1)) {
      if (data.charAt(at + 1) == code) {
        return true;
      }
    }
    return false;
  }

  /** The values of the named subfields, in their order. */
  List<String> values(String codes) {
    List<String> values = new ArrayList<>(2);
    for (int at = data.indexOf(DELIMITER); isCoded(at); at = data.indexOf(DELIMITER, at + 1)) {
      if (codes.indexOf(data.charAt(at + 1)) >= 0) {
        values.add(valueAt(at));
      }
    }
    return values;
  }

  /** The named subfields as one text, without the mark that leads to the next one. */
  String text(String codes) {
    StringBuilder text = new StringBuilder();
    for (int at = data.indexOf(DELIMITER); isCoded(at); at = data.indexOf(DELIMITER, at + 1)) {
      char code = data.charAt(at + 1);
      if (codes.indexOf(code) >= 0) {
        if (!text.isEmpty()) {
          // Many catalogues leave out the punctuation before a subtitle.
          boolean unmarked = code == 'b' && ":;=.,/".indexOf(text.charAt(text.length() - 1)) < 0;
          text.append(unmarked && tag.equals("245") ? " : " : " ");
        }
        text.append(valueAt(at));
      }
    }
    return StringUtils.stripEnd(text.toString(), " /:;,=+");
  }

  private boolean isCoded(int at) {
    return at >= 0 && at + 1 < data.length();
  }

  private String valueAt(int at) {
    int end = data.indexOf(DELIMITER, at + 2);
    String value = data.substring(at + 2, end < 0 ? data.length() : end);
    boolean marked = value.contains("<<") || value.indexOf('\u0098') >= 0;
    return (marked ? StringUtils.replaceEach(value, NON_FILING, NOTHING) : value).strip();
  }
}
