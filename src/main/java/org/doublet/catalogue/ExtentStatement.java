package org.doublet.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.NumberParser;
import org.doublet.text.PageRange;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/**
 * How large a whole item is, from a statement such as "vi p., 3 l., 3-455 p." or "2 v. (1,042 p.)".
 * A number that is not known is 0.
 *
 * @param pages the last number of the longest run of pages, plates apart
 * @param prelims the pages numbered in Roman numerals before it
 * @param pieces how many volumes, discs or maps
 * @param set whether it is of several volumes, or of an open number of them
 */
public record ExtentStatement(int pages, int prelims, int pieces, boolean set) {
  private static final Set<String> PAGES = WordLists.of("pages", "extent.pages");
  private static final Set<String> VOLUMES = WordLists.of("extent.volumes");
  private static final Set<String> PLATES = WordLists.of("extent.plates");
  private static final Set<String> MEASURES = WordLists.of("extent.measure");
  private static final Set<String> ONLINE = WordLists.of("form.online");
  private static final int MOST_PIECES = 200;
  private static final int FEW_LEAVES = 12;
  private static final int MOST_PAGES = 30_000;

  /** The extent as pages. */
  public PageRange range() {
    return new PageRange(0, pages, false, pieces);
  }

  /** Reads a value; empty if it is a range within something else, such as "p. 41-66" or "S112". */
  public static Optional<ExtentStatement> read(String value) {
    String text = StringUtils.substringBefore(TextCleaner.clean(value), "+");
    List<String> tokens = tokens(text.toLowerCase(Locale.ROOT));
    if (text.indexOf('<') > 0 && !tokens.isEmpty() && VOLUMES.contains(tokens.get(0))) {
      return Optional.of(new ExtentStatement(0, 0, 0, true)); // "v. <1-5>" is still appearing.
    }
    return hasUnit(tokens) ? Optional.of(count(tokens)) : Optional.empty();
  }

  private static boolean hasUnit(List<String> tokens) {
    boolean counted = false;
    for (String token : tokens) {
      boolean number = NumberParser.firstNumber(token) >= 0;
      boolean word = !number && Character.isLetter(token.charAt(0)) && roman(token) == 0;
      if ((counted && word && !token.equals("to") && !token.equals("ff") && !token.equals("s"))
          || (counted && PAGES.contains(token))
          || (VOLUMES.contains(token) && (counted || tokens.size() == 1 || token.length() > 3))) {
        return true;
      }
      counted |= number;
    }
    return false;
  }

  private static ExtentStatement count(List<String> tokens) {
    int pages = 0;
    int prelims = 0;
    int pieces = 0;
    boolean set =
        VOLUMES.contains(tokens.get(0)) && (tokens.size() == 1 || tokens.get(0).length() > 3);
    for (int i = 0; i < tokens.size(); i++) {
      int number = NumberParser.firstNumber(tokens.get(i));
      String next = at(tokens, i + 1);
      if (number < 0) {
        prelims =
            pages < 10 && !VOLUMES.contains(at(tokens, i))
                ? Math.max(prelims, roman(tokens.get(i)))
                : prelims;
      } else if (VOLUMES.contains(next) && pieces == 0 && pages == 0 && number <= MOST_PIECES) {
        pieces = number;
        set = number > 1 && !(at(tokens, i + 2).equals("in") && at(tokens, i + 3).equals("1"));
      } else if (i == 0 && countsPagesInUnknownScript(number, next)) {
        pages = number;
      } else if (i == 0 && number <= MOST_PIECES && isCountedThing(next)) {
        pieces = ONLINE.contains(next) ? 0 : number;
      } else if (isPageCount(tokens, i)
          && number < MOST_PAGES
          && !(number <= FEW_LEAVES && countsLeaves(tokens, i))) {
        // "312 [i.e. 321] p." corrects the number before it.
        pages =
            at(tokens, i - 1).equals("e") && at(tokens, i - 2).equals("i")
                ? number
                : Math.max(pages, number);
      }
    }
    return new ExtentStatement(pages, prelims, pieces, set);
  }

  /** The "3 l." and "2 p. l." that come before the text. */
  private static boolean countsLeaves(List<String> tokens, int number) {
    return at(tokens, number + 1).equals("l")
        || (at(tokens, number + 1).equals("p") && at(tokens, number + 2).equals("l"));
  }

  /** No word list knows the unit, but so many of anything else are rare. */
  private static boolean countsPagesInUnknownScript(int number, String unit) {
    return number > FEW_LEAVES
        && number < MOST_PAGES
        && WritingSystem.of(unit) == WritingSystem.OTHER;
  }

  private static boolean isCountedThing(String word) {
    return word.length() > 1
        && Character.isLetter(word.charAt(0))
        && !PAGES.contains(word)
        && !MEASURES.contains(word)
        && roman(word) == 0;
  }

  /** Whether the unit that governs a number is pages, and not plates, minutes or centimetres. */
  private static boolean isPageCount(List<String> tokens, int number) {
    for (int i = number + 1; i < tokens.size(); i++) {
      String word = tokens.get(i);
      if (PAGES.contains(word)) {
        for (int j = i + 1;
            j <= i + 3 && Character.isLetter((at(tokens, j) + ",").charAt(0));
            j++) {
          if (PLATES.contains(tokens.get(j)) && tokens.get(j - 1).length() == 2) {
            return false; // "12 leaves of plates", but not "312 p. incl. plates".
          }
        }
        return true;
      }
      if (PLATES.contains(word) || MEASURES.contains(word) || VOLUMES.contains(word)) {
        return false;
      }
    }
    // "p. [759]-773" has its unit in front.
    return PAGES.contains(at(tokens, number - 2))
        && NumberParser.firstNumber(at(tokens, number - 1)) > 0;
  }

  /** Runs of letters, numbers without their thousands separators, and commas. */
  private static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int start = at;
      char c = text.charAt(at++);
      if (isDigit(text, start)) {
        while (isDigit(text, at) || (at - start <= 2 && isThousands(text, at))) {
          at++;
        }
        tokens.add(StringUtils.getDigits(text.substring(start, at)));
      } else if (Character.isLetter(c)) {
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
          at++;
        }
        tokens.add(TextCleaner.fold(text.substring(start, at)));
      } else if (c == ',' && !tokens.isEmpty()) {
        tokens.add(",");
      }
    }
    tokens.removeIf(String::isEmpty);
    return tokens;
  }

  /** "1,042" is one number, but "12,345 p." is two runs of pages: no book is that long. */
  private static boolean isThousands(String text, int at) {
    return at < text.length()
        && ",.' ".indexOf(text.charAt(at)) >= 0
        && !isDigit(text, at - 2)
        && text.charAt(at - 1) <= '3'
        && isDigit(text, at + 1)
        && isDigit(text, at + 2)
        && isDigit(text, at + 3)
        && !isDigit(text, at + 4);
  }

  private static boolean isDigit(String text, int at) {
    return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  /** A lone "l" is a leaf, and no book has a thousand pages of preface. */
  private static int roman(String word) {
    return word.equals("l") || StringUtils.containsAny(word, 'd', 'm', 'c')
        ? 0
        : RomanNumerals.value(word);
  }

  private static String at(List<String> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
  }
}
