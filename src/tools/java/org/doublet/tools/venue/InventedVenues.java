package org.doublet.tools.venue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Invented journals. They share a small vocabulary, which makes blocks large. */
public final class InventedVenues {
  private static final int VOCABULARY = 400;

  private InventedVenues() {}

  /** The name of each journal, each followed by its abbreviation. */
  public static List<String> spellings(int journals, Random random) {
    List<String> words = Stream.generate(() -> words(1, random)).limit(VOCABULARY).toList();
    List<String> spellings = new ArrayList<>();
    for (int i = 0; i < journals; i++) {
      List<String> title = random.ints(3, 0, words.size()).mapToObj(words::get).toList();
      spellings.add("Journal of " + String.join(" ", title));
      spellings.add(
          "J. "
              + title.stream()
                  .map(word -> word.substring(0, 4) + ".")
                  .collect(Collectors.joining(" ")));
    }
    return spellings;
  }

  /** Words of nine random letters. */
  public static String words(int count, Random random) {
    return Stream.generate(
            () ->
                random
                    .ints(9, 'a', 'z' + 1)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining()))
        .limit(count)
        .collect(Collectors.joining(" "));
  }
}
