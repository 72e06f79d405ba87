package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.WritingSystem;

/** Describes a book as another cataloguer might: more briefly, more fully, or with a slip. */
final class CopyInventor {
  private final RecordDraft donor;
  private final Random random;

  /** The donor is an unrelated record that lends realistic values. */
  CopyInventor(RecordDraft donor, Random random) {
    this.donor = donor;
    this.random = random;
  }

  /** What any two libraries differ in, whether or not they hold the same book. */
  RecordDraft recatalogued(RecordDraft draft) {
    retitle(draft);
    if (chance(0.15)) {
      String title = draft.get("title");
      String bare = title.replaceFirst("(?i)\\b(?:the|an?) ", "");
      draft.set(
          "title",
          chance(0.3)
              ? title.replaceFirst(" (?:of|in|on) ", " for ")
              : bare.equals(title) ? "The " + title : bare);
    }
    rename(draft);
    List<String> publisher = List.of(draft.get("publisher").split(" "));
    if (chance(0.2) && publisher.size() > 1) {
      int from = random.nextInt(publisher.size() - 1);
      draft.set("publisher", String.join(" ", publisher.subList(from, publisher.size())));
    } else if (chance(0.1) && draft.has("publisher")) {
      draft.set("publisher", draft.get("publisher") + " ; " + donor.get("publisher"));
    }
    if (chance(0.2) && draft.pages() > 0) {
      draft.set("pages", draft.pages() + (chance(0.4) ? 1 + random.nextInt(2) : 0) + " p.");
    }
    if (chance(0.1) && draft.has("series")) {
      draft.take(donor.record(), "series");
    }
    Stream.of("type", "language").filter(field -> chance(0.2)).forEach(draft::drop);
    return draft;
  }

  /** What only a copy may differ in: one fact, where all the others are there and agree. */
  RecordDraft slipped(RecordDraft draft) {
    if (draft.pages() < 64 || draft.pages() % 16 == 0 || !draft.has("publisher") || chance(0.6)) {
      Stream.of("pages", "series").filter(field -> chance(0.3)).forEach(draft::drop);
      if (chance(0.1)) {
        draft.set("pages", "1 v.");
      }
      return chance(0.1) ? draft.drop("publisher") : draft;
    }
    boolean telling = draft.titleWords().size() > 4;
    return switch (random.nextInt(12)) {
      case 0, 1 -> draft.shift("year", 1);
      case 2 -> draft.shift("year", 2 + random.nextInt(8)); // A later printing keeps its pages.
      case 3 -> draft.take(donor.record(), "publisher"); // The printer, or the distributor.
      case 4 ->
          telling && draft.has("organization")
              ? draft.set(
                  "organization",
                  draft.get("organization").replaceFirst("\\p{L}+\\W*$", "")
                      + donor.get("publisher"))
              : draft; // Its parent or its office.
      case 5 ->
          telling && draft.has("authors")
              ? draft.take(donor.record(), "authors")
              : draft; // A pen name.
      case 6, 7 -> misread(draft);
      case 8 ->
          draft.set(
              "series", draft.get("series").replaceFirst("\\d+", "" + (1 + random.nextInt(9))));
      case 9 -> telling && draft.has("language") ? draft.set("language", "lat") : draft;
      default -> draft.drop("authors", "editors", "organization");
    };
  }

  /** The end of a long title is as announced, or garbled beyond a typo. */
  private RecordDraft misread(RecordDraft draft) {
    List<String> words = draft.titleWords();
    String title = draft.get("title");
    if (WritingSystem.hasUnspaced(title) && title.length() > 6 && donor.has("title")) {
      return draft.set(
          "title",
          title.replace(
              title.charAt(random.nextInt(title.length())), donor.get("title").charAt(0)));
    }
    if (words.size() > 7 && donor.has("title")) {
      words.set(
          5 + random.nextInt(words.size() - 5),
          donor.titleWords().get(random.nextInt(donor.titleWords().size())));
    }
    return draft.title(words);
  }

  private void retitle(RecordDraft draft) {
    List<String> words = draft.titleWords();
    String main = StringUtils.substringBefore(draft.get("title"), ":");
    if (chance(0.25) && !main.equals(draft.get("title"))) {
      draft.set("title", main);
    } else if (chance(0.15) && words.size() > 8) {
      draft.title(words.subList(0, 6 + random.nextInt(words.size() - 7)));
    } else if (chance(0.15)) {
      draft.set("title", draft.get("title") + " : " + donor.get("title"));
    } else if (chance(0.1) && words.size() > 3) {
      int at = random.nextInt(words.size());
      if (words.get(at).length() > 5 && StringUtils.isAlpha(words.get(at))) {
        words.set(at, new StringBuilder(words.get(at)).deleteCharAt(3).toString());
        draft.title(words);
      }
    }
  }

  private void rename(RecordDraft draft) {
    List<String> authors = new ArrayList<>(draft.values("authors"));
    if (chance(0.15) && authors.size() > 1) {
      authors.subList(1, authors.size()).clear();
    } else if (chance(0.1) && !authors.isEmpty() && donor.has("authors")) {
      authors.add(donor.values("authors").get(0));
    }
    if (chance(0.2)) {
      authors.replaceAll(name -> name.replaceAll("(, \\p{Lu}).*", "$1."));
    }
    if (!authors.isEmpty()) {
      draft.drop("authors").setAll(chance(0.05) ? "editors" : "authors", authors);
      if (chance(0.3)) {
        draft.drop("organization");
      } else if (chance(0.15)) {
        draft.set("organization", draft.get("publisher"));
      }
    }
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
