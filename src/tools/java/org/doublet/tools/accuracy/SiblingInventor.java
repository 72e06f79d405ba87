package org.doublet.tools.accuracy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.SourceRecord;
import org.doublet.text.WritingSystem;

/**
 * Invents, from one real record, a copy and a sibling: a work in the same frame that differs in a
 * place, a number, a date or a body. Any collection lends the frames, so the lesson does not depend
 * on the few that hold runs of like titles.
 */
final class SiblingInventor {
  /** What a sibling differs in. */
  private enum Kind {
    WORD,
    LAST_WORD,
    YEAR_IN_TITLE,
    YEAR_OF_REPORT,
    ADDITION,
    SERIES_NUMBER,
    BODY,
    EDITION,
    LANGUAGE,
    PEOPLE,
    PUBLISHER,
    YEAR,
    EXTENT,
    PART
  }

  /** To draw from: each kind as often as it needs teaching. */
  private static final List<Kind> KINDS =
      List.of(
          Kind.WORD,
          Kind.WORD,
          Kind.WORD,
          Kind.LAST_WORD,
          Kind.LAST_WORD,
          Kind.YEAR_IN_TITLE,
          Kind.YEAR_OF_REPORT,
          Kind.ADDITION,
          Kind.SERIES_NUMBER,
          Kind.SERIES_NUMBER,
          Kind.BODY,
          Kind.BODY,
          Kind.EDITION,
          Kind.LANGUAGE,
          Kind.PEOPLE,
          Kind.PUBLISHER,
          Kind.YEAR,
          Kind.EXTENT,
          Kind.LANGUAGE,
          Kind.PUBLISHER,
          Kind.PUBLISHER,
          Kind.PART,
          Kind.PART);

  /** Those that an unspaced title cannot show, so that two of its characters change instead. */
  private static final Set<Kind> IN_WORDS =
      Set.of(Kind.WORD, Kind.LAST_WORD, Kind.YEAR_OF_REPORT, Kind.ADDITION);

  private static final int TELLING_LENGTH = 5;

  private final SourceRecord record;
  private final RecordDraft donor;
  private final Random random;

  /** The donor is an unrelated record that lends realistic values. */
  SiblingInventor(SourceRecord record, SourceRecord donor, Random random) {
    this.record = record;
    this.donor = new RecordDraft(donor);
    this.random = random;
  }

  List<LabelledPair> pairs() {
    RecordDraft base = new RecordDraft(record).drop("isbn", "doi", "source", "abstract");
    if (!base.has("title")
        || !base.has("year")
        || Stream.of("authors", "editors", "organization").noneMatch(base::has)) {
      return List.of();
    }
    if (base.pages() == 0 && chance(0.8)) {
      String preface =
          chance(0.4) ? List.of("vi", "x", "xii", "xv").get(random.nextInt(4)) + ", " : "";
      base.set("pages", preface + (8 + random.nextInt(chance(0.3) ? 50 : 500)) + " p.");
    }
    if (base.pages() > 0 && chance(0.06)) {
      base.set("pages", 2 + random.nextInt(4) + " v.");
    }
    // The members of a run often have one length: a few pages, or a number of whole sheets.
    boolean oneLength = chance(0.3);
    if (oneLength && base.pages() > 0) {
      int pages = base.pages() < 40 ? base.pages() : base.pages() / 16 * 16;
      base.set("pages", pages + " p.");
    }
    RecordDraft sibling = new RecordDraft(base.record());
    Kind kind = KINDS.get(random.nextInt(KINDS.size()));
    boolean inTitle = IN_WORDS.contains(kind) || kind == Kind.YEAR_IN_TITLE || kind == Kind.PART;
    if (!(inTitle ? differInTitle(kind, base, sibling) : differInField(kind, base, sibling))) {
      return List.of();
    }
    CopyInventor copies = new CopyInventor(donor, random);
    RecordDraft copy = copies.slipped(copies.recatalogued(new RecordDraft(base.record())));
    // One office describes a whole run.
    if (chance(0.3)) {
      List<String> title = sibling.values("title");
      List<String> body = sibling.values("organization");
      copies.recatalogued(sibling).setAll("title", title).setAll("organization", body);
    }
    // A translation, or a namesake in one publisher's series, may agree in everything else.
    boolean twin = kind == Kind.LANGUAGE || kind == Kind.PEOPLE;
    if (!oneLength && !twin && sibling.pages() == base.pages() && base.pages() > 0) {
      sibling.set("pages", base.pages() + 1 + random.nextInt(2 + base.pages() / 5) + " p.");
      if (chance(0.3)) {
        sibling.drop("pages");
      }
    }
    return List.of(
        new LabelledPair(base.record(), copy.record(), true),
        new LabelledPair(base.record(), sibling.record(), false));
  }

  private boolean differInTitle(Kind kind, RecordDraft base, RecordDraft sibling) {
    String title = base.get("title");
    String word = tellingWord(donor.titleWords());
    List<String> words = base.titleWords();
    String own = tellingWord(words);
    int number = 1 + random.nextInt(12);
    if (WritingSystem.hasUnspaced(title) && IN_WORDS.contains(kind)) {
      return swapCharacters(base, sibling);
    }
    switch (kind) {
      case WORD -> sibling.set("title", title.replace(own, word));
      case LAST_WORD -> {
        base.set("title", title.replace(own, "") + (chance(0.5) ? " : " : ". ") + own);
        sibling.set("title", base.get("title").replace(own, word));
      }
      case YEAR_IN_TITLE -> {
        base.set("title", title + ", " + (1950 + number));
        sibling.set("title", title + ", " + (1951 + number)).shift("year", random.nextInt(2));
      }
      case YEAR_OF_REPORT -> {
        base.set("title", "Annual report " + (chance(0.5) ? own : ""));
        sibling.set("title", base.get("title")).shift("year", 1);
      }
      default -> {
        String addition =
            List.of("workbook", "index", "study guide", "annual", "vol. 2", "part 3", "book 1")
                .get(random.nextInt(7));
        sibling.set("title", title + (chance(0.5) ? ". " : " : ") + addition);
      }
    }
    return (kind != Kind.WORD && kind != Kind.LAST_WORD)
        || (!own.isEmpty() && !word.isEmpty() && !words.contains(word));
  }

  private boolean swapCharacters(RecordDraft base, RecordDraft sibling) {
    String title = base.get("title");
    String lent = donor.get("title");
    if (title.length() < 5
        || lent.length() < 2
        || !WritingSystem.hasUnspaced(lent.substring(0, 2))) {
      return false;
    }
    int at = random.nextInt(title.length() - 1);
    sibling.set("title", title.substring(0, at) + lent.substring(0, 2) + title.substring(at + 2));
    return WritingSystem.hasUnspaced(title.substring(at, at + 1))
        && !title.contains(lent.substring(0, 1));
  }

  private boolean differInField(Kind kind, RecordDraft base, RecordDraft sibling) {
    String word = tellingWord(donor.titleWords());
    String own = tellingWord(base.titleWords());
    int number = 1 + random.nextInt(400);
    switch (kind) {
      case SERIES_NUMBER -> {
        base.set("series", own + " report ; " + number);
        sibling.set("series", own + " report ; " + (number + 1 + random.nextInt(30)));
      }
      case BODY -> {
        String frame =
            List.of("", "Society of ", "National Office. Division of ").get(random.nextInt(3));
        shorten(base, sibling, 8);
        base.drop("authors", "editors").set("organization", frame + own + " Council");
        sibling.drop("authors", "editors").set("organization", frame + word + " Council");
      }
      case EDITION -> {
        base.set("edition", own + " ed.");
        sibling.set("edition", word + " ed.");
      }
      case LANGUAGE -> {
        shorten(base, sibling, 3);
        base.set("language", "eng");
        sibling.set("language", "ger");
      }
      case PEOPLE -> {
        shorten(base, sibling, 3);
        sibling
            .drop("authors", "editors", "organization")
            .setAll("authors", donor.values("authors"));
        return donor.has("authors") && base.has("authors");
      }
      case PUBLISHER -> {
        sibling.take(donor.record(), "publisher").shift("year", chance(0.3) ? 10 + number % 40 : 0);
        sibling.set("pages", base.pages() * (105 + number % 40) / 100 + 5 + " p.");
        if (chance(0.4) || base.pages() == 0) {
          sibling.drop("pages");
        }
        return base.has("publisher")
            && !sibling.get("publisher").equals(base.get("publisher"))
            && sibling.has("publisher");
      }
      case YEAR -> {
        sibling.shift("year", 3 + number % 20).drop("pages");
        if (chance(0.5)) {
          base.drop("pages");
        }
        if (chance(0.3)) { // A reissue from the same plates.
          sibling.take(base.record(), "pages").take(donor.record(), "publisher").shift("year", 20);
        }
      }
      default -> {
        sibling.set("pages", base.pages() * (15 + random.nextInt(10)) / 10 + " p.");
        return base.pages() > 20;
      }
    }
    return !own.isEmpty() && !word.isEmpty() && !own.equalsIgnoreCase(word);
  }

  /** Only a short title is chosen by two makers, or serves in two languages. */
  private void shorten(RecordDraft base, RecordDraft sibling, int most) {
    List<String> words = base.titleWords();
    base.title(words.subList(0, Math.min(words.size(), 1 + random.nextInt(most))));
    sibling.set("title", base.get("title"));
  }

  private String tellingWord(List<String> words) {
    List<String> telling =
        words.stream()
            .filter(
                word ->
                    word.length() >= TELLING_LENGTH && word.chars().allMatch(Character::isLetter))
            .toList();
    return telling.isEmpty() ? "" : telling.get(random.nextInt(telling.size()));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
