package org.doublet.text;

import java.util.regex.Pattern;

/**
 * A folded title.
 *
 * @param text the words of title and subtitle, without cataloguers' notes such as "[Review]"
 * @param mainLength how many characters of the text come before the subtitle
 * @param parallel the title in another language, where one follows in square brackets
 */
public record FoldedTitle(String text, int mainLength, String parallel) {
  /** No title given. */
  public static final FoldedTitle NONE = new FoldedTitle("", 0, "");

  private static final int LONGEST = 400;
  private static final int PARALLEL_WORDS = 3;

  /** Bracketed words that tell one work from another, unlike a note on language or medium. */
  private static final Pattern SIGNIFICANT =
      Pattern.compile(
          "(?!.*\\b(?:refs|appears?|published|in)\\b).*"
              + "(?:\\d|\\b(?:errat|corrig|correction|reply|part\\b|[ivx]+\\b)).*");

  private static final Pattern NOTE = Pattern.compile("(?:erratum|retraction|article|comment) .*");

  /** Reads a title as typed. */
  public static FoldedTitle parse(String value) {
    String text = TextCleaner.clean(TextCleaner.truncate(value, 2 * LONGEST));
    String parallel = "";
    int open = trailingBracket(text);
    while (open > 0) {
      String note = WordFolding.fold(text.substring(open));
      if (TextCleaner.words(note).size() >= PARALLEL_WORDS && !NOTE.matcher(note).matches()) {
        if (note.length() * 2 < open && SIGNIFICANT.matcher(note).matches()) {
          break;
        }
        parallel = spaced(note);
      } else if (SIGNIFICANT.matcher(note).matches()) {
        break;
      }
      text = text.substring(0, open);
      open = trailingBracket(text);
    }
    String folded =
        TextCleaner.truncate(
            spaced(TextCleaner.unlessPlaceholder(WordFolding.fold(text))), LONGEST);
    int subtitle = subtitleStart(text);
    int main =
        subtitle < 0
            ? folded.length()
            : spaced(WordFolding.fold(text.substring(0, subtitle))).length();
    return new FoldedTitle(
        folded.trim(),
        Math.min(main, folded.trim().length()),
        TextCleaner.truncate(parallel, LONGEST));
  }

  /** Whether there is no title. */
  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** The title without its subtitle. */
  public String main() {
    return text.substring(0, mainLength);
  }

  private static int trailingBracket(String text) {
    int end = text.length() - 1;
    while (end > 0 && (text.charAt(end) == '.' || text.charAt(end) == ' ')) {
      end--;
    }
    int open = end > 0 && text.charAt(end) == ']' ? text.lastIndexOf('[', end) : -1;
    return open > 0 && text.lastIndexOf(']', end - 1) < open ? open : -1;
  }

  private static int subtitleStart(String text) {
    for (int i = 3; i < text.length() - 2; i++) {
      char c = text.charAt(i);
      if (c >= 'a' && c <= 'z') {
        continue;
      }
      boolean spaceBefore = text.charAt(i - 1) == ' ';
      boolean spaceAfter = text.charAt(i + 1) == ' ';
      if (c == ':'
          || c == '—'
          || (spaceBefore && c == '(')
          || (spaceAfter && (c == '?' || c == ';' || (c == '.' && text.charAt(i - 2) > '.')))
          || (spaceBefore && spaceAfter && "-–/=".indexOf(c) >= 0)) {
        return i;
      }
    }
    return -1;
  }

  /** Scripts written without spaces count each character as a word. */
  private static String spaced(String folded) {
    int at = 0;
    while (at < folded.length() && folded.charAt(at) < '\u3040') {
      at++;
    }
    if (at == folded.length()) {
      return folded;
    }
    StringBuilder out = new StringBuilder();
    folded
        .codePoints()
        .forEach(
            c -> {
              boolean word = Character.isIdeographic(c) || (c >= 0x3040 && c <= 0x30ff);
              out.append(word ? " " : "").appendCodePoint(c).append(word ? " " : "");
            });
    return String.join(" ", TextCleaner.words(out.toString()));
  }
}
