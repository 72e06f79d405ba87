package org.doublet.venue;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.text.TextCleaner;

/** Finds the pairs of spellings worth comparing: a bounded number for each spelling. */
final class SpellingCandidates {
  private static final int SMALL_BLOCK = 16;
  private static final int WINDOW = 4;
  private static final int STEM = 4;
  private static final int SKELETON_LETTERS = 3;
  private static final int RARE_STEMS = 2;

  private SpellingCandidates() {}

  /** The pairs of spelling numbers, ascending, as {@link #pair} packs them. */
  static long[] of(SpellingIndex spellings) {
    Map<String, Integer> frequencies = new HashMap<>();
    for (int i = 0; i < spellings.size(); i++) {
      stems(spellings.get(i).name()).forEach(stem -> frequencies.merge(stem, 1, Integer::sum));
    }
    Map<String, IntArrayList> blocks = new HashMap<>();
    for (int number : bySkeleton(spellings)) {
      for (String key : keys(spellings.get(number).name(), frequencies)) {
        blocks.computeIfAbsent(key, unused -> new IntArrayList(2)).add(number);
      }
    }
    LongHashSet pairs = new LongHashSet();
    for (IntArrayList block : blocks.values()) {
      int reach = block.size() <= SMALL_BLOCK ? SMALL_BLOCK : WINDOW;
      for (int i = 0; i < block.size(); i++) {
        for (int j = i + 1; j < block.size() && j <= i + reach; j++) {
          pairs.add(pair(block.get(i), block.get(j)));
        }
      }
    }
    long[] sorted = pairs.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  static long pair(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  static int first(long pair) {
    return (int) (pair >>> 32);
  }

  static int second(long pair) {
    return (int) pair;
  }

  /** An order in which a name and its abbreviations are neighbours, for the large blocks. */
  private static List<Integer> bySkeleton(SpellingIndex spellings) {
    List<String> skeletons =
        IntStream.range(0, spellings.size())
            .mapToObj(i -> spellings.get(i).name())
            .map(name -> skeleton(essentials(name, name.words())) + " " + name.words())
            .toList();
    return IntStream.range(0, spellings.size())
        .boxed()
        .sorted(Comparator.comparing(skeletons::get))
        .toList();
  }

  private static Set<String> keys(VenueName name, Map<String, Integer> frequencies) {
    Set<String> keys = new HashSet<>();
    for (VenueName.Reading reading : name.readings()) {
      List<String> words = reading.words();
      // A lone word shares this key with the names whose acronym it is.
      keys.add("whole " + (words.size() == 1 ? words.get(0) : prefixes(words, 1)));
      keys.add("whole " + String.join("", essentials(name, words)));
      if (words.size() == 2) {
        keys.add("whole " + words.get(0).charAt(0) + words.get(1));
      }
      keys.add("skeleton " + skeleton(essentials(name, words)));
    }
    stems(name).stream()
        .filter(stem -> frequencies.getOrDefault(stem, 0) > 1)
        .sorted(Comparator.comparing(stem -> frequencies.getOrDefault(stem, 0)))
        .limit(RARE_STEMS)
        .forEach(stem -> keys.add("stem " + stem));
    return keys;
  }

  private static List<String> essentials(VenueName name, List<String> words) {
    return words.stream()
        .filter(
            word ->
                !VenueWords.isJournal(word) && !(name.meeting() && VenueWords.isMeetingTrim(word)))
        .toList();
  }

  private static List<String> stems(VenueName name) {
    return name.words().stream().map(word -> TextCleaner.truncate(word, STEM)).distinct().toList();
  }

  private static String skeleton(List<String> words) {
    return prefixes(words, 2)
        + " "
        + prefixes(words.subList(Math.min(1, words.size()), words.size()), SKELETON_LETTERS);
  }

  private static String prefixes(List<String> words, int letters) {
    return words.stream()
        .map(word -> TextCleaner.truncate(word, letters))
        .collect(Collectors.joining());
  }
}
