package org.doublet.score.feature;

import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/**
 * The names of two bodies, publishers or series, compared word by word.
 *
 * @param most the share of the better covered name that the other accounts for; -1 if not known
 * @param least that of the other name
 */
record BodyMatch(double most, double least) {
  static final BodyMatch UNKNOWN = new BodyMatch(PairFeature.MISSING, PairFeature.MISSING);
  private static final BodyMatch SAME = new BodyMatch(1, 1);

  private static final Set<String> TRADE =
      WordLists.of(
          "name.organisation", "name.body", "publisher.filler", "venue.optional", "function");

  private static final Set<String> LEGAL_FORMS = WordLists.of("name.legal");

  /** The best match between two lists of names, each parted by semicolons. */
  static BodyMatch ofAny(String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return UNKNOWN;
    }
    BodyMatch best = UNKNOWN;
    for (String x : TextCleaner.split(a, ';')) {
      for (String y : TextCleaner.split(b, ';')) {
        BodyMatch match = of(withoutLegalForm(x), withoutLegalForm(y));
        best =
            match.most > best.most || (match.most == best.most && match.least > best.least)
                ? match
                : best;
      }
    }
    return best;
  }

  /** Publishers, without initials and the words that any of them may have. */
  static BodyMatch ofPublishers(String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return UNKNOWN;
    }
    String ofA = distinctive(a);
    BodyMatch distinctive = of(ofA, a.equals(b) ? ofA : distinctive(b));
    // An acronym needs all the words.
    BodyMatch whole = distinctive.most == 0 ? of(a, b) : UNKNOWN;
    return whole.most == 1 ? whole : distinctive;
  }

  static BodyMatch of(String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return UNKNOWN;
    }
    if (a.equals(b)) {
      return SAME;
    }
    if (WritingSystem.hasUnspaced(a) || WritingSystem.hasUnspaced(b)) {
      // An abbreviation keeps some of the characters: "学研" for "学習研究社".
      String x = a.replace(" ", "");
      String y = b.replace(" ", "");
      int shared = Math.max(CharacterPairs.inOrder(x, y), CharacterPairs.inOrder(y, x));
      return new BodyMatch(
          (double) shared / Math.min(x.length(), y.length()),
          (double) shared / Math.max(x.length(), y.length()));
    }
    return VenueSimilarity.match(a, b);
  }

  /** Whether each name says something that the other does not. */
  boolean differs() {
    return most >= 0 && most < 1;
  }

  private static String distinctive(String publisher) {
    return without(publisher, word -> word.length() == 1 || TRADE.contains(word));
  }

  private static String withoutLegalForm(String body) {
    return without(body, LEGAL_FORMS::contains);
  }

  private static String without(String name, Predicate<String> idle) {
    StringJoiner words = new StringJoiner(" ");
    for (String word : TextCleaner.words(name)) {
      if (!idle.test(word)) {
        words.add(word);
      }
    }
    return words.toString();
  }
}
