package org.doublet.key;

import java.util.function.LongConsumer;
import org.doublet.text.FoldedTitle;
import org.doublet.text.SoundSpelling;
import org.doublet.text.TextCleaner;
import org.doublet.text.TextHash;
import org.doublet.text.WritingSystem;

/** Hashes of parts of a folded title. Spaces are ignored, since sources split words differently. */
final class TitleKeys {
  /** Stands for no key. */
  static final long NONE = 0;

  private static final int LETTERS = 20;
  private static final int CHARACTERS = 5;
  private static final int CONSONANTS = 9;
  private static final int WORDS = 3;
  private static final int STEM = 5;
  private static final int SHORTEST_WORD = 4;

  private TitleKeys() {}

  static long start(long seed, String title) {
    return start(seed, title, LETTERS);
  }

  static long start(long seed, String title, int letters) {
    int start = afterArticle(title);
    int end = start;
    for (int seen = 0; end < title.length() && seen < letters; end++) {
      seen += title.charAt(end) == ' ' ? 0 : 1;
    }
    return title.isEmpty() ? NONE : TextHash.of(seed, title, start, end);
  }

  /** The keys that a title needs for its script. A Latin one needs some only if it is romanised. */
  static void addForScript(
      long seed, FoldedTitle title, WritingSystem script, boolean romanised, LongConsumer keys) {
    String text = title.text();
    if (script == WritingSystem.UNSPACED) {
      // One source starts with what another gives as the subtitle, or leaves out.
      keys.accept(start(seed, text, CHARACTERS));
      String subtitle = text.substring(title.mainLength()).strip();
      keys.accept(subtitle.length() > CHARACTERS ? start(seed, subtitle, CHARACTERS) : NONE);
      keys.accept(
          TextHash.of(seed, text, Math.max(0, text.length() - 2 * CHARACTERS + 1), text.length()));
    } else if (script.romanises() && (romanised || script != WritingSystem.LATIN)) {
      String consonants = SoundSpelling.of(TextCleaner.truncate(title.main(), 2 * LETTERS), false);
      keys.accept(
          consonants.length() < SHORTEST_WORD ? NONE : start(seed + 1, consonants, CONSONANTS));
    }
  }

  static long end(long seed, String title) {
    int start = title.length();
    for (int seen = 0; start > 0 && seen < LETTERS; start--) {
      seen += title.charAt(start - 1) == ' ' ? 0 : 1;
    }
    return title.isEmpty() ? NONE : TextHash.of(seed, title, start, title.length());
  }

  /** The stems of the three longest words, which survive reordering and most added words. */
  static long longestWords(long seed, String title) {
    long[] best = new long[WORDS];
    int start = 0;
    while (start < title.length()) {
      int end = wordEnd(title, start);
      if (end - start >= SHORTEST_WORD) {
        long stem = TextHash.of(seed, title, start, Math.min(end, start + STEM)) >>> 16;
        long rank = (long) (end - start) << 48 | stem;
        for (int i = 0; i < WORDS; i++) {
          long smaller = Math.min(rank, best[i]);
          best[i] = Math.max(rank, best[i]);
          rank = smaller;
        }
      }
      start = end + 1;
    }
    return best[1] == 0 ? NONE : TextHash.mix((best[0] + best[1] + best[2]) << 16);
  }

  /** The stem of the first word that is not short, or else of the first word. */
  static long firstWord(String title) {
    int start = 0;
    while (start < title.length() && wordEnd(title, start) - start < SHORTEST_WORD) {
      start = wordEnd(title, start) + 1;
    }
    start = start < title.length() ? start : 0;
    int end = Math.min(wordEnd(title, start), start + STEM);
    return title.isEmpty() ? NONE : TextHash.of(1, title, start, end);
  }

  private static int wordEnd(String title, int start) {
    int space = title.indexOf(' ', start);
    return space < 0 ? title.length() : space;
  }

  private static int afterArticle(String title) {
    boolean article = title.startsWith("the ") || title.startsWith("a ") || title.startsWith("an ");
    return article ? title.indexOf(' ') + 1 : 0;
  }
}
