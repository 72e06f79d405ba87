package org.doublet.solr.search;

import com.carrotsearch.hppc.BitMixer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes seeded records: copies of a few works, typed a little differently, and searches over them.
 */
public final class RandomLibrary {
  public static final List<String> WORDS =
      List.of(
          "tidal",
          "lichen",
          "acoustic",
          "glacier",
          "pollen",
          "harbour",
          "enzyme",
          "granite",
          "orchard",
          "comet",
          "fossil",
          "lantern");

  private static final List<String> NAMES =
      List.of("Halvorsen", "Okafor", "Lindqvist", "Baptiste", "Caduff", "Marchetti", "Kalnins");
  private static final List<String> SORTS =
      List.of(
          "score desc",
          "year asc",
          "year desc,rank_i asc",
          "rank_i desc",
          "source desc,score desc",
          "mod(rank_i,3) asc",
          "price_d asc",
          "shelf_s desc",
          "added_dt desc",
          "branch_ss desc");

  private final Random random;
  private final int works;

  public RandomLibrary(long seed, int works) {
    random = new Random(seed);
    this.works = works;
  }

  /** A copy of a random work. */
  public Map<String, Object> record(String id) {
    int number = random.nextInt(works);
    Random work = new Random(BitMixer.mix64(number + 1));
    String title =
        Stream.generate(() -> WORDS.get(work.nextInt(WORDS.size())))
            .limit(4 + work.nextInt(4))
            .collect(Collectors.joining(" "));
    String name = NAMES.get(work.nextInt(NAMES.size()));
    Map<String, Object> record = new HashMap<>();
    record.put("id", id);
    record.put("title", random.nextBoolean() ? title : title.toUpperCase(Locale.ROOT) + ".");
    record.put("authors", List.of(random.nextBoolean() ? name + ", I." : "Ida " + name));
    record.put("year", String.valueOf(1990 + work.nextInt(20)));
    record.put("venue", "Journal of Field Studies");
    record.put("volume", String.valueOf(1 + number));
    record.put("source", pick(List.of("north", "south", "west")));
    record.put("rank_i", random.nextInt(10));
    maybe(record, "pages", (10 * number + 1) + "-" + (10 * number + 9));
    maybe(record, "abstract", "A study of " + title + ".");
    maybe(record, "price_d", random.nextInt(5) / 2.0);
    maybe(record, "shelf_s", "shelf " + random.nextInt(4));
    maybe(
        record,
        "branch_ss",
        List.of("branch " + random.nextInt(3), "branch " + (3 + random.nextInt(9))));
    maybe(
        record,
        "added_dt",
        "202" + random.nextInt(4) + "-0" + (1 + random.nextInt(9)) + "-15T00:00:00Z");
    if (random.nextInt(4) == 0) {
      record.put("venue", "J. Field Stud.");
    }
    return record;
  }

  /** As {@link #record}, but at times the work's preprint, or marked as retracted. */
  public Map<String, Object> version(String id) {
    Map<String, Object> record = record(id);
    if (random.nextInt(3) == 0) {
      record.keySet().removeAll(List.of("volume", "pages"));
      record.put("venue", pick(List.of("bioRxiv", "SSRN")));
      record.put("year", String.valueOf(Integer.parseInt(record.get("year").toString()) - 1));
    } else if (random.nextInt(6) == 0) {
      record.put("type", "Retracted Publication");
    }
    return record;
  }

  private void maybe(Map<String, Object> record, String field, Object value) {
    if (random.nextBoolean()) {
      record.put(field, value);
    }
  }

  public String query() {
    return switch (random.nextInt(4)) {
      case 0 -> "*:*";
      case 1 -> pick(WORDS);
      case 2 -> pick(WORDS) + " " + pick(WORDS) + " abstract:study";
      default -> "rank_i:[2 TO 8]";
    };
  }

  public String filter() {
    return pick(
        List.of(
            "*:*",
            "-source:north",
            "source:south",
            "{!frange l=3 cache=false cost=200}rank_i",
            "{!cache=false}pages:*"));
  }

  /** A sort that ends in the id, so that it orders all records. */
  public String sort() {
    return pick(SORTS) + (random.nextBoolean() ? ",id asc" : ",id desc");
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
