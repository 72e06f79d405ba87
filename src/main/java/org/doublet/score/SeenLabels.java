package org.doublet.score;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doublet.input.InputReader;

/**
 * The labels that a model was trained on, so that it is never judged on them. A pair is known by a
 * hash of its ids.
 */
public record SeenLabels(Map<Long, Seen> byPair) {
  /** Of a model that was shipped or set by hand. */
  public static final SeenLabels NONE = new SeenLabels(Map.of());

  private static final Pattern ENTRY =
      Pattern.compile("([0-9a-f]{1,12}) (same|different)(?: (inherited)| (0\\.\\d{1,9}|1\\.0+))?");

  /**
   * One label.
   *
   * @param heldOutScore from a model trained without it; NaN when there was none
   * @param inherited learnt in an earlier training, which a later one cannot undo
   */
  public record Seen(boolean duplicate, double heldOutScore, boolean inherited) {}

  /** Copies the map. */
  public SeenLabels {
    byPair = Collections.unmodifiableMap(new TreeMap<>(byPair));
  }

  /** The same labels, for a model that no longer scores as it did. */
  public SeenLabels withoutScores() {
    Map<Long, Seen> unscored = new HashMap<>(byPair);
    unscored.replaceAll((pair, seen) -> new Seen(seen.duplicate, Double.NaN, seen.inherited));
    return new SeenLabels(unscored);
  }

  static SeenLabels fromJson(InputReader model, String key) {
    Map<Long, Seen> byPair = new HashMap<>();
    for (String text : model.texts(key)) {
      Matcher entry = ENTRY.matcher(text);
      if (!entry.matches()) {
        throw model.wrong(key, "is written by training, and '" + text + "' is no entry of it");
      }
      double score = entry.group(4) == null ? Double.NaN : Double.parseDouble(entry.group(4));
      byPair.put(
          Long.parseLong(entry.group(1), 16),
          new Seen(entry.group(2).equals("same"), score, entry.group(3) != null));
    }
    return new SeenLabels(byPair);
  }

  List<String> entries() {
    return byPair.entrySet().stream()
        .map(entry -> Long.toHexString(entry.getKey()) + describe(entry.getValue()))
        .toList();
  }

  private static String describe(Seen seen) {
    String label = seen.duplicate ? " same" : " different";
    if (Double.isNaN(seen.heldOutScore)) {
      return seen.inherited ? label + " inherited" : label;
    }
    return label + String.format(Locale.ROOT, " %.4f", seen.heldOutScore);
  }
}
