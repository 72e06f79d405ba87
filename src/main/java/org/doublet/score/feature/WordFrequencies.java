package org.doublet.score.feature;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.doublet.profile.PreparedRecord;
import org.doublet.text.TextCleaner;

/** How common title words are. Frozen in a model, so that a pair's score never drifts. */
public final class WordFrequencies {
  /** Knows no word, so all count as rare. */
  public static final WordFrequencies EMPTY = new WordFrequencies(0, Map.of());

  private static final int MOST_WORDS = 1500;
  private static final int FEWEST_TITLES = 5;

  /** A word in fewer than one title in this many has full weight. */
  private static final double RARE = 1000;

  private final int titles;
  private final Map<String, Integer> counts;
  private final Map<String, Float> weights = new HashMap<>();

  private WordFrequencies(int titles, Map<String, Integer> counts) {
    this.titles = titles;
    this.counts = new TreeMap<>(counts);
    counts.forEach(
        (word, count) -> {
          double rarity = Math.log((titles + 1.0) / count) / Math.log(RARE);
          weights.put(word, (float) Math.min(1, rarity));
        });
  }

  /** Counts the commonest words of the records' distinct titles. */
  public static WordFrequencies of(Collection<PreparedRecord> records) {
    Set<String> titles =
        records.stream().map(record -> record.title().text()).collect(Collectors.toSet());
    Map<String, Integer> counts = new HashMap<>();
    for (String title : titles) {
      Set.copyOf(TextCleaner.words(title)).forEach(word -> counts.merge(word, 1, Integer::sum));
    }
    return new WordFrequencies(
        titles.size(),
        counts.entrySet().stream()
            .filter(entry -> entry.getValue() >= FEWEST_TITLES)
            .sorted(
                Map.Entry.<String, Integer>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(MOST_WORDS)
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  /**
   * Reads what {@link #toJson} wrote.
   *
   * @throws IllegalArgumentException naming what is malformed
   */
  public static WordFrequencies fromJson(JsonNode json) {
    int titles = json.path("titles").asInt(-1);
    if (titles < 0 || !json.path("counts").isObject()) {
      throw new IllegalArgumentException(
          "word frequencies need a number 'titles' and an object 'counts'");
    }
    Map<String, Integer> counts = new HashMap<>();
    json.get("counts")
        .fields()
        .forEachRemaining(entry -> counts.put(entry.getKey(), entry.getValue().asInt()));
    counts.forEach(
        (word, count) -> {
          if (count < 1 || count > titles) {
            throw new IllegalArgumentException(
                "the count of the word '" + word + "' must be from 1 to " + titles);
          }
        });
    return new WordFrequencies(titles, counts);
  }

  /** The number of titles counted, and how many of them hold each word. */
  public JsonNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("titles", titles);
    ObjectNode words = json.putObject("counts");
    counts.forEach(words::put);
    return json;
  }

  /** How much a folded word says: near 0 for one in every title, 1 for a rare one. */
  public float weight(String word) {
    Float weight = weights.get(word);
    return weight == null ? 1 : weight;
  }
}
