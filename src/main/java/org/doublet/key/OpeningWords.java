package org.doublet.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.LooseSpelling;
import org.doublet.text.WordLists;

/** The first words of a title that say something, which its short and its long form share. */
final class OpeningWords {
  private static final Set<String> SKIPPED =
      WordLists.of(
          "function",
          "work.article",
          "work.conjunction",
          "work.alternative",
          "work.function",
          "work.opening");
  private static final int WORDS = 2;
  private static final int STEM = 5;

  private OpeningWords() {}

  /** The stems of at most two, in a loose spelling. */
  static List<String> of(String title) {
    List<String> stems = new ArrayList<>(WORDS);
    int start = 0;
    while (start < title.length() && stems.size() < WORDS) {
      int space = title.indexOf(' ', start);
      String word = title.substring(start, space < 0 ? title.length() : space);
      if (word.length() > 1 && !SKIPPED.contains(word)) {
        // An l may be an elided article, and an e or an s an ending.
        String bare = StringUtils.stripStart(LooseSpelling.of(word), "l");
        stems.add(StringUtils.stripEnd(StringUtils.left(bare, STEM), "es"));
      }
      start += word.length() + 1;
    }
    return stems;
  }
}
