package org.doublet.score.feature;

import java.util.List;
import java.util.Set;
import org.doublet.text.TextCleaner;

/** Title words that tell what sort of item this is, rather than what it is about. */
final class GenreWords {
  private static final int CORRECTION = 1;
  private static final int COMMENT = 2;
  private static final int REPLY = 4;
  private static final Set<String> CORRECTIONS =
      words("erratum errata corrigendum corrigenda addendum retraction berichtigung");
  private static final Set<String> REPLIES = words("reply replies rejoinder");
  private static final Set<String> COMMENTS = words("comment comments commentary discussion re");

  private static final Set<String> LABELLED =
      words(
          "part pt volume vol teil band partie tome series section appendix type group class"
              + " phase factor vitamin hepatitis influenza protein");

  private static final List<String> UNPUBLISHED =
      List.of("techreport", "technical report", "tech rep", "thesis", "dissertation");

  private static final Set<String> GENERIC =
      words(
          "editorial editorials editor editors guest introduction preface foreword index author"
              + " authors subject contents table book books review reviews letter letters note notes"
              + " news message chair chairs president presidents column corner abstracts abstract"
              + " erratum errata correction corrigendum reply response comment comments commentary"
              + " discussion conclusion conclusions references bibliography obituary announcement"
              + " announcements calendar front back matter cover board issue special this report"
              + " keynote address tutorial demo demonstration extended invited talk panel session poster oral presentations acknowledgments"
              + " acknowledgements reviewers information correspondence vorwort einleitung");

  private GenreWords() {}

  /** One bit for the sort of notice that a word of a title marks; 0 if it marks none. */
  static int notice(List<String> title, int at) {
    String word = title.get(at);
    // Some markers are ordinary words, too, except at either end of a title.
    boolean atEnd = at <= 1 || at == title.size() - 1;
    // Citation indexes title a correction "... (vol 12, pg 34, 2005)".
    boolean cites = word.equals("vol") && at + 2 < title.size() && title.get(at + 2).equals("pg");
    if (cites || CORRECTIONS.contains(word) || (atEnd && word.startsWith("correction"))) {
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

  private static Set<String> words(String list) {
    return Set.copyOf(TextCleaner.words(list));
  }
}
