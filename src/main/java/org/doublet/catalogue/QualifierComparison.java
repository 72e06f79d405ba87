package org.doublet.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.EarlySpelling;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.Typos;
import org.doublet.text.WordLists;

/** How the values of one qualifier are cut into tokens, and when two records' tokens conflict. */
public enum QualifierComparison {
  /** Each value is one code, and none is shared. */
  CODES('c'),
  /** Each record has a number that the other lacks. */
  NUMBERS('n'),
  /** Each record has a word or a number that the other lacks. */
  WORDS('w'),
  /** No proper name is shared. */
  ANY_NAME('p'),
  /** Neither record has most of the other's proper names. */
  MOST_NAMES('m'),
  /** Neither record has most of the other's words. */
  MOST_WORDS('t'),
  /** The largest numbers are further apart than two people's measures. */
  AMOUNT('a'),
  /** The first value is a record's own title, and the other record names it among its relatives. */
  RELATED('r');

  private static final Set<String> IDLE = WordLists.of("qualifier.idle");
  private static final Set<String> COMMON =
      WordLists.of(
          "function",
          "name.organisation",
          "name.body",
          "publisher.filler",
          "qualifier.idle",
          "qualifier.common");
  private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)[,. ](?=\\d{3}\\b)");
  private static final Pattern ZERO_RELEASE = Pattern.compile("(?<=\\d)(?:\\.0)+(?![.\\d])");
  private static final Pattern WITHIN_NUMBER = Pattern.compile("(?<=\\d)(?:[./-]| ?: ?)(?=\\d)");
  private static final Pattern BEFORE_NUMBER = Pattern.compile("(?<=\\p{L})(?=\\d)");
  private static final Pattern ACCIDENTAL =
      Pattern.compile("(?<=\\b[A-G])[ -]?(?:(♭|b\\b|flat)|[♯#]|sharp)");
  private static final Pattern NOT_NAME =
      Pattern.compile("(?<![\\p{L}\\p{M}'’])\\p{Ll}[\\p{L}\\p{M}]*");
  private static final double MOST = 0.7;
  private static final double ONE_AMOUNT = 0.8;

  /** Stands for the comparison in a stored record. */
  final char letter;

  QualifierComparison(char letter) {
    this.letter = letter;
  }

  List<String> tokens(String value) {
    List<String> tokens = new ArrayList<>();
    switch (this) {
      case CODES ->
          tokens.add(
              StringUtils.stripStart(
                  TextCleaner.foldContent(StringUtils.substringBefore(value, " ("))
                      .replace(" ", ""),
                  "0"));
      case RELATED ->
          tokens.add(
              Integer.toUnsignedString(
                  TextCleaner.fold(StringUtils.substringBefore(value, " (")).hashCode(), 36));
      case NUMBERS, AMOUNT -> {
        for (String word :
            words(BEFORE_NUMBER.matcher(THOUSANDS.matcher(value).replaceAll("")).replaceAll(" "))) {
          tokens.add(NumberParser.valueOf(word) < 0 ? "" : "" + NumberParser.valueOf(word));
        }
      }
      case WORDS ->
          words(withWholeNumbers(value)).stream()
              .filter(word -> !IDLE.contains(word))
              .forEach(tokens::add);
      default ->
          words(this == MOST_WORDS ? value : NOT_NAME.matcher(value).replaceAll("")).stream()
              .filter(
                  word ->
                      word.length() > 2
                          && !COMMON.contains(word)
                          && (this == MOST_WORDS || NumberParser.firstNumber(word) < 0))
              .forEach(word -> tokens.add(EarlySpelling.fold(word)));
    }
    tokens.removeIf(String::isEmpty);
    return tokens;
  }

  boolean conflict(List<String> a, List<String> b) {
    return switch (this) {
      case CODES, ANY_NAME -> covered(a, b) == 0;
      case NUMBERS, WORDS -> covered(a, b) < 1 && covered(b, a) < 1;
      case MOST_NAMES, MOST_WORDS -> covered(a, b) < MOST && covered(b, a) < MOST;
      case RELATED -> !a.get(0).equals(b.get(0)) && (a.contains(b.get(0)) || b.contains(a.get(0)));
      case AMOUNT ->
          Math.min(largest(a), largest(b)) < ONE_AMOUNT * Math.max(largest(a), largest(b));
    };
  }

  private double covered(List<String> tokens, List<String> others) {
    return (double)
            tokens.stream()
                .filter(token -> others.stream().anyMatch(other -> same(token, other)))
                .count()
        / tokens.size();
  }

  private boolean same(String a, String b) {
    String shorter = a.length() < b.length() ? a : b;
    String longer = a.length() < b.length() ? b : a;
    if (a.equals(b)) {
      return true;
    } else if (this == CODES) {
      // One record leaves out the prefix that names the publisher or the agency.
      return shorter.length() > 2
          && longer.endsWith(shorter)
          && !Character.isDigit(longer.charAt(longer.length() - shorter.length() - 1));
    } else if (shorter.length() < 2
        || NumberParser.valueOf(a) >= 0
        || NumberParser.valueOf(b) >= 0) {
      return plainNumber(a) >= 0 && plainNumber(a) == plainNumber(b);
    }
    // "op." for "opus", and "cello" for "violoncello", but not "abridged" for "unabridged".
    return longer.startsWith(shorter)
        || (longer.endsWith(shorter) && longer.length() - shorter.length() > 3)
        || (this == WORDS
            ? Typos.isRespelling(a, b)
            : Typos.alike(a, b) || StringUtils.indexOfDifference(a, b) > 3);
  }

  /** The value of "2", "II" or "second", but not of "2a". */
  private static int plainNumber(String token) {
    return StringUtils.isNumeric(token) || StringUtils.isAlpha(token)
        ? NumberParser.valueOf(token)
        : -1;
  }

  /** Keeps "1:24,000", "2.1" and "E flat" in one token each. */
  private static String withWholeNumbers(String value) {
    String text = BEFORE_NUMBER.matcher(THOUSANDS.matcher(value).replaceAll("")).replaceAll(" ");
    text = WITHIN_NUMBER.matcher(ZERO_RELEASE.matcher(text).replaceAll("")).replaceAll("x");
    return ACCIDENTAL.matcher(text).replaceAll(sign -> sign.group(1) == null ? "is" : "es");
  }

  private static List<String> words(String value) {
    return TextCleaner.words(TextCleaner.foldContent(value));
  }

  private static int largest(List<String> numbers) {
    return numbers.stream().mapToInt(NumberParser::firstNumber).max().orElse(0);
  }
}
