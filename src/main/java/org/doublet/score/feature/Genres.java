package org.doublet.score.feature;

import java.util.List;
import java.util.Set;
import org.doublet.text.Text;

/** Title words that tell what sort of item this is, rather than what it is about. */
final class Genres {
  private static final Set<String> NOTICES =
      words(
          "erratum errata corrigendum corrigenda addendum retraction reply replies rejoinder"
              + " berichtigung");

  /** These are ordinary words, too, except at either end of a title. */
  private static final Set<String> NOTICES_AT_ENDS =
      words("correction corrections comment comments commentary response discussion re");

  private static final Set<String> PARTS =
      words("part pt volume vol teil band partie tome series section type appendix");

  private static final Set<String> GENERIC =
      words(
          "editorial editorials editor editors guest introduction preface foreword index author"
              + " authors subject contents table book books review reviews letter letters note notes"
              + " news message chair chairs president presidents column corner abstracts abstract"
              + " erratum errata correction corrigendum reply response comment comments commentary"
              + " discussion conclusion conclusions references bibliography obituary announcement"
              + " announcements calendar front back matter cover board issue special this report"
              + " keynote address panel session poster oral presentations acknowledgments"
              + " acknowledgements reviewers information correspondence vorwort einleitung");

  private Genres() {}

  static boolean marksNotice(List<String> title, int at) {
    String word = title.get(at);
    if (NOTICES.contains(word)) {
      return true;
    }
    if (word.equals("vol")) {
      // Citation indexes title a correction "... (vol 12, pg 34, 2005)".
      return at + 2 < title.size() && title.get(at + 2).equals("pg");
    }
    return (at <= 1 || at == title.size() - 1) && NOTICES_AT_ENDS.contains(word);
  }

  static boolean isPart(String word) {
    return PARTS.contains(word);
  }

  /** Whether the title could head an item in any issue of any journal. */
  static boolean isGeneric(List<String> title) {
    for (String word : title) {
      if (!GENERIC.contains(word) && !Words.isFunctionWord(word) && !word.equals("s")) {
        return false;
      }
    }
    return true;
  }

  private static Set<String> words(String list) {
    return Set.copyOf(Text.words(list));
  }
}
