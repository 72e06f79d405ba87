package org.doublet.score.feature;

import java.util.List;
import java.util.Set;
import org.doublet.text.WordLists;

/** Title words that tell what sort of item this is, rather than what it is about. */
final class GenreWords {
  private static final int CORRECTION = 1;
  private static final int COMMENT = 2;
  private static final int REPLY = 4;
  private static final Set<String> CORRECTIONS = WordLists.of("notice.correction");
  private static final Set<String> REPLIES = WordLists.of("notice.reply");
  private static final Set<String> COMMENTS = WordLists.of("notice.comment");

  private static final Set<String> LABELLED = WordLists.of("labelled");

  private static final Set<String> UNPUBLISHED = WordLists.of("unpublished");

  private static final Set<String> GENERIC = WordLists.of("generic");

  private GenreWords() {}

  /** One bit for the sort of notice that a word of a title marks; 0 if it marks none. */
  static int notice(List<String> title, int at) {
    String word = title.get(at);
    // Some markers are ordinary words, too, except at either end of a title.
    boolean atEnd = at <= 1 || at == title.size() - 1;
    // Citation indexes title a correction "... (vol 12, pg 34, 2005)".
    boolean cites = word.equals("vol") && at + 2 < title.size() && title.get(at + 2).equals("pg");
    boolean corrects = word.startsWith("correction") && (atEnd || title.get(at + 1).equals("to"));
    if (cites || corrects || CORRECTIONS.contains(word)) {
      return CORRECTION;
    }
    if (REPLIES.contains(word) || (atEnd && word.equals("response"))) {
      return REPLY;
    }
    return (atEnd && COMMENTS.contains(word)) || (at == 0 && word.equals("letter")) ? COMMENT : 0;
  }

  /** Whether an "a" after this word is a label rather than an article. */
  static boolean takesLabel(String word) {
    return LABELLED.contains(word);
  }

  static boolean isGeneric(String word) {
    return GENERIC.contains(word);
  }

  /** Whether a folded type names a report or a thesis. */
  static boolean isUnpublished(String text) {
    return text.equals("report") || UNPUBLISHED.stream().anyMatch(text::contains);
  }

  /** Whether the title could head an item in any issue of any journal. */
  static boolean isGeneric(List<String> title) {
    for (String word : title) {
      if (!GENERIC.contains(word) && !WordComparisons.isFunctionWord(word) && !word.equals("s")) {
        return false;
      }
    }
    return true;
  }
}
