package org.doublet.text;

import java.util.List;
import java.util.Set;

/**
 * A page range, or the extent of a whole item. A number that is not known is 0.
 *
 * @param first the first page; 0 for an extent such as "312 p."
 * @param last the last page of a range, or the extent
 * @param lettered whether the pages carry a letter, as in supplements ("S112")
 * @param pieces how many discs, volumes or maps an item consists of
 */
public record PageRange(int first, int last, boolean lettered, int pieces) {
  /** No pages given. */
  public static final PageRange NONE = new PageRange(0, 0, false, 0);

  private static final int MOST_PIECES = 20;
  private static final Set<String> LABELS = WordLists.of("pages");

  /** Reads values such as "pp. 318-25", "S112", "XIX, 589 p." and a spreadsheet's "Mar-12". */
  public static PageRange parse(String value) {
    List<String> words =
        TextCleaner.words(TextCleaner.foldContent(NumberParser.withoutDecimalZero(value)));
    int[] numbers = new int[words.size()];
    int count = 0;
    int largest = 0;
    boolean lettered = false;
    boolean unitFollows = false;
    for (String word : words) {
      int digits = NumberParser.firstNumber(word);
      int number = digits >= 0 || words.size() != 2 ? digits : NumberParser.month(word);
      if (number > 0) {
        lettered |= count == 0 && digits > 0 && isLettered(word);
        numbers[count++] = number;
        largest = Math.max(largest, number);
      } else if (digits < 0 && (count == 1 || LABELS.contains(word))) {
        unitFollows |= count > 0 && !word.equals("to") && !word.equals("ff");
      }
    }
    if (count == 0) {
      return frontMatter(words);
    }
    if (unitFollows && !isRangeWithExtent(value, count)) {
      boolean counted =
          numbers[0] <= MOST_PIECES
              && words.size() > 1
              && TextCleaner.isDigit(words.get(0).charAt(0))
              && !TextCleaner.isDigit(words.get(1).charAt(0))
              && !LABELS.contains(words.get(1));
      int pieces = counted ? numbers[0] : 0;
      return new PageRange(0, largest == pieces ? 0 : largest, false, pieces);
    }
    return range(numbers[0], count > 1 ? numbers[1] : 0, lettered, words);
  }

  /** Whether no page is known. */
  public boolean isEmpty() {
    return first == 0 && last == 0;
  }

  /** The number of pages; 0 if unknown. */
  public int length() {
    return last == 0 ? 0 : last - Math.max(first, 1) + 1;
  }

  /** The pages in a normal form: "318-325", "112" or "0-589". */
  public String text() {
    if (last == 0) {
      return first == 0 ? "" : Integer.toString(first);
    }
    return first + "-" + last;
  }

  private static PageRange range(int first, int last, boolean lettered, List<String> words) {
    if (words.size() == 2 && NumberParser.month(words.get(1)) > 0 && last < first) {
      return new PageRange(last, first, false, 0);
    }
    int full = last;
    if (last > 0 && last < first) {
      long scale = 10;
      while (scale <= last) {
        scale *= 10;
      }
      full = (int) (first - first % scale + last);
    }
    return new PageRange(first, full < first ? 0 : full, lettered, 0);
  }

  /** "41-66 (26 p.)" is a range. */
  private static boolean isRangeWithExtent(String value, int count) {
    int dash = value.indexOf('-');
    return count > 1 && dash > 0 && TextCleaner.isDigit(value.charAt(dash - 1));
  }

  private static boolean isLettered(String word) {
    return !word.startsWith("p")
        && !(TextCleaner.isDigit(word.charAt(0))
            && TextCleaner.isDigit(word.charAt(word.length() - 1)));
  }

  private static PageRange frontMatter(List<String> words) {
    int first = words.isEmpty() ? 0 : NumberParser.roman(words.get(0));
    int last = words.size() < 2 ? 0 : NumberParser.roman(words.get(1));
    return first == 0 ? NONE : new PageRange(first, last < first ? 0 : last, true, 0);
  }
}
