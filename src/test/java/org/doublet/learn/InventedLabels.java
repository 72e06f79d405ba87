package org.doublet.learn;

import static org.doublet.score.RecordShorthand.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** Pairs of equal records, which any model is sure of. */
  public static List<LabelledPair> copies(int count, long seed) {
    return byPublisher(count, seed).stream()
        .map(
            pair ->
                new LabelledPair(
                    pair.a(), new SourceRecord(pair.b().id(), pair.a().fields()), true))
        .toList();
  }

  /** Pairs that share a title and nothing else. */
  public static List<LabelledPair> unlike(int count, long seed) {
    Random random = new Random(-seed);
    List<LabelledPair> pairs = new ArrayList<>();
    for (LabelledPair pair : byPublisher(count, seed)) {
      String title = pair.a().values("title").get(0);
      SourceRecord other =
          source(
              pair.b().id(),
              "title",
              title,
              "authors",
              words(random, 2),
              "year",
              "2015",
              "venue",
              words(random, 2));
      pairs.add(new LabelledPair(pair.a(), other, false));
    }
    return pairs;
  }

  /** Unrelated books, each two under one ISBN. */
  public static List<LabelledPair> sharingIsbn(int count, long seed) {
    Random random = new Random(-seed);
    List<LabelledPair> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String digits = String.valueOf(978_030_640_000L + i);
      int sum =
          IntStream.range(0, 12).map(at -> (digits.charAt(at) - '0') * (at % 2 * 2 + 1)).sum();
      String isbn = digits + Math.floorMod(-sum, 10);
      pairs.add(
          new LabelledPair(
              source(
                  seed + "a" + i,
                  "title",
                  words(random, 5),
                  "authors",
                  words(random, 2),
                  "year",
                  "1950",
                  "isbn",
                  isbn),
              source(
                  seed + "b" + i,
                  "title",
                  words(random, 5),
                  "authors",
                  words(random, 2),
                  "year",
                  "1990",
                  "isbn",
                  isbn),
              false));
    }
    return pairs;
  }

  /** The records of the pairs, as Solr documents. */
  public static List<Map<String, Object>> documents(List<LabelledPair> pairs) {
    return pairs.stream()
        .flatMap(pair -> Stream.of(pair.a(), pair.b()))
        .map(InventedLabels::document)
        .toList();
  }

  private static Map<String, Object> document(SourceRecord record) {
    Map<String, Object> document = new HashMap<>(record.fields());
    document.put("id", record.id());
    return document;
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
