package org.doublet.text;

import java.text.Normalizer;
import java.util.List;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/** Reduces clean text to lower-case words. Scripts other than Latin keep their letters. */
final class WordFolding {
  /** The names of the letters from U+03B1 on; sigma has two forms. */
  static final List<String> GREEK =
      TextCleaner.words(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
              + " sigma sigma tau upsilon phi chi psi omega");

  private WordFolding() {}

  static String fold(String clean) {
    char[] out = new char[clean.length()];
    int length = 0;
    for (int i = 0; i < clean.length(); i++) {
      char c = clean.charAt(i);
      if ((c >= 'a' && c <= 'z') || TextCleaner.isDigit(c)) {
        out[length++] = c;
      } else if (c >= 'A' && c <= 'Z') {
        out[length++] = (char) (c + ('a' - 'A'));
      } else if (c > 127 || c == '&' || c == '+' || c == '#') {
        return foldUnicode(clean);
      } else if (c != '\'' && length > 0 && out[length - 1] != ' ') {
        out[length++] = ' ';
      }
    }
    return new String(out, 0, length > 0 && out[length - 1] == ' ' ? length - 1 : length);
  }

  private static String foldUnicode(String clean) {
    int[] points = Normalizer.normalize(clean, Normalizer.Form.NFD).codePoints().toArray();
    StringBuilder out = new StringBuilder(points.length);
    for (int i = 0; i < points.length; i++) {
      int c = Character.toLowerCase(points[i]);
      if (isSilent(c)) {
        continue;
      }
      if (c >= 'α' && c <= 'ω' && !isGreek(points, i - 1) && !isGreek(points, i + 1)) {
        out.append(GREEK.get(c - 'α'));
      } else if (Character.isLetterOrDigit(c) || isMark(c)) {
        appendLetter(out, c);
      } else if (c == '&') {
        endWord(out).append("and ");
      } else if ((c == '+' || c == '#') && followsLoneLetter(points, i)) {
        out.append(c == '+' ? "plus" : "sharp");
      } else {
        endWord(out);
      }
    }
    return Normalizer.normalize(out, Normalizer.Form.NFC).trim();
  }

  /** C, C++ and C# are different subjects. */
  private static boolean followsLoneLetter(int[] points, int at) {
    return at > 0
        && Character.isLetter(points[at - 1])
        && (at == 1 || !Character.isLetterOrDigit(points[at - 2]));
  }

  private static void appendLetter(StringBuilder out, int c) {
    if (c < 128) {
      out.append((char) c);
    } else if (Character.isDigit(c)) {
      out.append(Character.digit(c, 10));
    } else if (c < 0x250) {
      char[] ascii = new char[4];
      int length = ASCIIFoldingFilter.foldToASCII(new char[] {(char) c}, 0, ascii, 0, 1);
      for (int i = 0; i < length; i++) {
        out.append(Character.toLowerCase(ascii[i]));
      }
    } else {
      out.appendCodePoint(c == 'ς' ? 'σ' : c);
    }
  }

  private static StringBuilder endWord(StringBuilder out) {
    return out.length() > 0 && out.charAt(out.length() - 1) != ' ' ? out.append(' ') : out;
  }

  /** Accents, optional Hebrew and Arabic vowel points, apostrophes, and lost characters. */
  private static boolean isSilent(int c) {
    return (c >= 0x2b9 && c <= 0x36f)
        || (c >= 0x591 && c <= 0x670 && isMark(c))
        || (c >= 0xfe00 && c <= 0xfe2f)
        || c == '\''
        || c == '’'
        || c == 0xfffd;
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isGreek(int[] points, int at) {
    return at >= 0 && at < points.length && points[at] >= 0x300 && points[at] <= 0x3ff;
  }
}
