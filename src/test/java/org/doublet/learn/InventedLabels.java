package org.doublet.learn;

import static org.doublet.score.RecordShorthand.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.doublet.profile.SourceRecord;

/** Labels from an invented collection with its own idea of a duplicate. */
public final class InventedLabels {
  private InventedLabels() {}

  /**
   * Pairs that agree on title, author and year. The publisher alone tells works apart, and every
   * other pair differs in its venue, which means nothing.
   */
  public static List<LabelledPair> byPublisher(int count, long seed) {
    Random random = new Random(seed);
    List<LabelledPair> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boolean duplicate = i % 2 == 0;
      String title = words(random, 6);
      String author = words(random, 2);
      String venue = words(random, 2);
      String publisher = words(random, 1);
      SourceRecord a = record(seed + "a" + i, title, author, venue, publisher);
      venue = random.nextBoolean() ? venue : words(random, 2);
      publisher = duplicate ? publisher : words(random, 1);
      pairs.add(
          new LabelledPair(a, record(seed + "b" + i, title, author, venue, publisher), duplicate));
    }
    return pairs;
  }

  private static SourceRecord record(
      String id, String title, String author, String venue, String publisher) {
    return source(
        id,
        "title",
        title,
        "authors",
        author,
        "year",
        "1990",
        "venue",
        venue,
        "publisher",
        publisher);
  }

  private static String words(Random random, int count) {
    StringBuilder text = new StringBuilder();
    for (int letter = 0; letter < 8 * count; letter++) {
      text.append(letter % 8 == 0 ? " " : "").append((char) ('a' + random.nextInt(26)));
    }
    return text.toString().strip();
  }
}
