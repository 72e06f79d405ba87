package org.doublet.tools.accuracy;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.apache.commons.lang3.StringUtils;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.SourceRecord;
import org.doublet.text.Pages;

/**
 * Invents, from one real record, a copy as another source might type it and a distinct work that
 * looks like it. Labelled collections hold too few of either to teach their kinds.
 */
final class Inventor {
  private static final int DISTINCTIVE_WORDS = 5;
  private static final List<String> OPTIONAL =
      List.of("volume", "issue", "pages", "doi", "abstract", "type", "publisher", "isbn");

  private final SourceRecord record;
  private final SourceRecord donor;
  private final Random random;

  /** The donor is an unrelated record that lends realistic values. */
  Inventor(SourceRecord record, SourceRecord donor, Random random) {
    this.record = record;
    this.donor = donor;
    this.random = random;
  }

  /** The same sloppiness goes into both pairs, so that it never tells their labels apart. */
  List<LabelledPair> pairs() {
    Draft base = new Draft(record);
    if (base.titleWords().size() < DISTINCTIVE_WORDS || !base.has("authors") || !base.has("year")) {
      return List.of();
    }
    SourceRecord original = thinned(base, 0.1).record();
    return List.of(
        new LabelledPair(original, retyped(copy(new Draft(record))).record(), true),
        new LabelledPair(original, retyped(lookAlike(new Draft(record))).record(), false));
  }

  private Draft copy(Draft draft) {
    boolean placed = draft.has("volume") && draft.has("pages");
    return switch (random.nextInt(12)) {
      case 0 -> draft.shift("year", -1).drop("volume", "issue", "pages"); // Online first.
      case 1 -> placed ? draft.take(donor, "venue") : draft; // The journal's other name.
      case 2 -> placed ? draft.drop("authors") : draft;
      case 3 -> placed ? draft.shift("year", 1) : draft;
      case 4 -> draft.set("title", StringUtils.substringBefore(draft.get("title"), ":"));
      case 5 -> placed ? reworded(draft) : draft;
      default -> draft;
    };
  }

  private Draft lookAlike(Draft draft) {
    int later = 1 + random.nextInt(3);
    draft.take(donor, "doi", "isbn", "pages");
    return switch (random.nextInt(6)) {
      case 0 -> // The same work presented at a meeting, then published in full.
          draft.take(donor, "venue", "volume", "issue", "type").shift("year", later);
      case 1 -> // A companion paper.
          reworded(draft.take(donor, "abstract")).shift("issue", random.nextInt(3));
      case 2 -> // A sequel.
          reworded(draft.take(donor, "abstract")).shift("year", later).shift("volume", later);
      case 3 -> // Other people on the same subject.
          draft
              .take(donor, "authors", "venue", "volume", "issue", "abstract")
              .shift("year", later - 1);
      case 4 -> // An update under the same title.
          draft.shift("year", later + 1).shift("volume", later + 1).take(donor, "issue");
      default -> // A neighbour in the same volume that carries its identifiers.
          draft.take(donor, "title", "abstract").take(record, "doi", "isbn");
    };
  }

  /** Replaces the longest of three title words with one of the donor's. */
  private Draft reworded(Draft draft) {
    List<String> words = draft.titleWords();
    List<String> others = new Draft(donor).titleWords();
    words.set(longWord(words), others.isEmpty() ? "other" : others.get(longWord(others)));
    return draft.title(words);
  }

  private int longWord(List<String> words) {
    return random
        .ints(3, 0, words.size())
        .boxed()
        .max(Comparator.comparing(at -> words.get(at).length()))
        .orElseThrow();
  }

  private Draft retyped(Draft draft) {
    if (chance(0.25) && draft.has("title")) {
      List<String> words = draft.titleWords();
      int at = longWord(words);
      int letter = random.nextInt(words.get(at).length());
      words.set(at, new StringBuilder(words.get(at)).deleteCharAt(letter).toString());
      draft.title(words);
    }
    List<String> authors = draft.values("authors");
    if (chance(0.15) && authors.size() > 1) {
      draft.setAll("authors", authors.subList(0, 1 + random.nextInt(authors.size() - 1)));
    }
    if (chance(0.2)) {
      draft.set("venue", draft.get("venue").replaceAll("(\\p{L}{4})\\p{L}+", "$1"));
    }
    if (chance(0.1) && Pages.parse(draft.get("pages")).first() > 0) {
      draft.set("pages", Pages.parse(draft.get("pages")).first());
    }
    return thinned(chance(0.05) ? draft.drop("venue") : draft, chance(0.3) ? 0.6 : 0.1);
  }

  private Draft thinned(Draft draft, double loss) {
    OPTIONAL.stream().filter(field -> chance(loss)).forEach(draft::drop);
    return draft;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
