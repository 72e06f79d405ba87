package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.lang3.StringUtils;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.text.PageRange;

/**
 * Invents, from one real record, a copy as another source might type it and a distinct work that
 * looks like it. Labelled collections hold too few of either to teach their kinds.
 */
final class LookAlikeInventor {
  /** Declares the sources that some invented pairs are given. */
  static final Profile PROFILE = Profile.parse(Map.of("distinctSources", List.of("one", "other")));

  private static final int DISTINCTIVE_WORDS = 5;
  private static final List<String> OPTIONAL =
      List.of("volume", "issue", "pages", "doi", "abstract", "type", "publisher", "isbn");

  private final SourceRecord record;
  private final SourceRecord donor;
  private final Random random;

  /** The donor is an unrelated record that lends realistic values. */
  LookAlikeInventor(SourceRecord record, SourceRecord donor, Random random) {
    this.record = record;
    this.donor = donor;
    this.random = random;
  }

  /** The same sloppiness goes into both pairs, so that it never tells their labels apart. */
  List<LabelledPair> articles() {
    RecordDraft base = new RecordDraft(record);
    if (base.titleWords().size() < DISTINCTIVE_WORDS || !base.has("authors") || !base.has("year")) {
      return List.of();
    }
    thinned(base, 0.1);
    RecordDraft copy = retyped(copy(new RecordDraft(record)));
    RecordDraft lookAlike = retyped(lookAlike(new RecordDraft(record)));
    if (chance(0.1)) {
      // Preprints and trial registrations have no place of publication to tell them apart.
      lookAlike = new RecordDraft(record).drop("abstract");
      lookAlike = chance(0.6) ? reworded(lookAlike) : narrowed(narrowed(lookAlike));
      copy = retyped(new RecordDraft(record));
      for (RecordDraft draft : List.of(base, copy, lookAlike)) {
        draft.drop("venue", "volume", "issue", "pages", "doi", "isbn");
      }
      if (chance(0.3)) {
        List.of(base, copy, lookAlike).forEach(draft -> draft.drop("authors"));
      }
    } else if (chance(0.3) && !base.has("volume") && base.has("venue")) {
      // A team takes one paper to a second meeting, and lists of talks have no pages.
      lookAlike =
          new RecordDraft(record)
              .take(donor, "venue", "doi")
              .drop("pages", "abstract")
              .shift("year", 1);
    } else if (chance(0.1)) {
      // A shared number carries a paper that was online for years, or a version with a new title.
      String field = chance(0.5) ? "doi" : "pmid";
      String number = (field.equals("doi") ? "10.5555/" : "") + (1 + random.nextInt(1_000_000));
      copy =
          new RecordDraft(record)
              .drop("volume", "issue", "pages", "doi")
              .shift("year", -random.nextInt(4));
      if (field.equals("pmid") && chance(0.5)) {
        reworded(reworded(copy));
      }
      base.drop("doi").set(field, number);
      thinned(copy, 0.3).set(field, number);
    } else if (chance(0.3) && base.has("pages") && lookAlike.has("pages")) {
      base.set("source", "one");
      List.of(copy, lookAlike).forEach(draft -> draft.set("source", "other"));
    }
    if (chance(0.2) && base.has("venue")) {
      // Whatever the label, the publishers of papers may agree or not.
      base.set("publisher", "Northgate");
      List.of(copy, lookAlike)
          .forEach(draft -> draft.set("publisher", chance(0.5) ? "Northgate" : "Keel"));
    }
    return labelled(base, copy, lookAlike);
  }

  /** Collections of articles hold a few books, too. */
  List<LabelledPair> articlesAsBooks() {
    return new BookInventor(asBook(record), asBook(donor), random).pairs();
  }

  List<LabelledPair> books() {
    return new BookInventor(record, donor, random).pairs();
  }

  List<LabelledPair> siblings() {
    return record.values("venue").isEmpty()
        ? new SiblingInventor(record, donor, random).pairs()
        : new SiblingInventor(asBook(record), asBook(donor), random).pairs();
  }

  private SourceRecord asBook(SourceRecord article) {
    RecordDraft draft = new RecordDraft(article);
    List<String> words = draft.titleWords();
    // Books have short main titles.
    words.add(Math.min(words.size(), 2 + random.nextInt(4)), ":");
    return draft
        .title(words)
        .set("publisher", draft.get("venue"))
        .drop("venue", "volume", "issue", "pages", "abstract")
        .record();
  }

  private static RecordDraft withoutSubtitle(RecordDraft draft) {
    return draft.set("title", StringUtils.substringBefore(draft.get("title"), ":"));
  }

  private static List<LabelledPair> labelled(
      RecordDraft original, RecordDraft copy, RecordDraft lookAlike) {
    return List.of(
        new LabelledPair(original.record(), copy.record(), true),
        new LabelledPair(original.record(), lookAlike.record(), false));
  }

  private RecordDraft copy(RecordDraft draft) {
    boolean placed = draft.has("volume") && draft.has("pages");
    return switch (random.nextInt(14)) {
      case 0 -> draft.shift("year", -1).drop("volume", "issue", "pages"); // Online first.
      case 1 -> placed ? draft.take(donor, "venue") : draft; // The journal's other name.
      case 2 -> placed ? draft.drop("authors") : draft;
      case 3 -> placed ? draft.shift("year", 1) : draft;
      case 4 -> withoutSubtitle(draft);
      case 5 -> placed ? reworded(draft) : draft;
      case 6 -> placed ? translated(draft) : draft;
      case 7 -> draft.has("volume") ? draft : draft.shift("year", 1); // Proceedings come out late.
      case 8 -> placed ? garbled(draft) : draft;
      case 9 -> placed && chance(0.5) ? inOtherScript(draft) : draft;
      default -> draft;
    };
  }

  private RecordDraft lookAlike(RecordDraft draft) {
    int later = 1 + random.nextInt(3);
    PageRange pages = PageRange.parse(draft.get("pages"));
    if (pages.first() > 0 && pages.length() <= 2 && chance(0.3)) {
      // One team's two abstracts, on one page.
      return draft.take(donor, "title", "abstract").drop("doi");
    }
    draft.take(donor, "doi", "isbn", "pages");
    return switch (random.nextInt(7)) {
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
      case 5 -> // Another journal's paper, which happens to stand on the same pages.
          chance(0.5)
              ? new RecordDraft(record)
                  .take(donor, "title", "authors", "venue", "issue", "abstract", "doi")
                  .drop("isbn")
              : inOtherScript(draft);
      default -> // A neighbour in the same volume that carries its identifiers.
          draft.take(donor, "title", "abstract").take(record, "doi", "isbn");
    };
  }

  /** One source misread all the names, or all but the first. */
  private RecordDraft garbled(RecordDraft draft) {
    List<String> names = new ArrayList<>(draft.values("authors").subList(0, random.nextInt(2)));
    names.addAll(donor.values("authors").stream().limit(2).toList());
    return PageRange.parse(draft.get("pages")).length() > 2
        ? draft.setAll("authors", names)
        : draft;
  }

  private RecordDraft inOtherScript(RecordDraft draft) {
    return PageRange.parse(draft.get("pages")).length() > 2
        ? draft.set("title", "다른 글자").set("authors", "이름").set("venue", "학술지").drop("abstract")
        : draft;
  }

  /** Only a range of pages can vouch for another title: meeting abstracts share single pages. */
  private RecordDraft translated(RecordDraft draft) {
    return PageRange.parse(draft.get("pages")).length() > 2 ? draft.take(donor, "title") : draft;
  }

  /** Replaces the longest of three title words with one of the donor's. */
  private RecordDraft reworded(RecordDraft draft) {
    List<String> words = draft.titleWords();
    List<String> others = new RecordDraft(donor).titleWords();
    words.set(longWord(words), others.isEmpty() ? "other" : others.get(longWord(others)));
    return draft.title(words);
  }

  /** Puts one of the donor's words inside the title. */
  private RecordDraft narrowed(RecordDraft draft) {
    List<String> words = draft.titleWords();
    List<String> others = new RecordDraft(donor).titleWords();
    words.add(
        1 + random.nextInt(words.size() - 2),
        others.isEmpty() ? "other" : others.get(longWord(others)));
    return draft.title(words);
  }

  private int longWord(List<String> words) {
    return random
        .ints(3, 0, words.size())
        .boxed()
        .max(Comparator.comparing(at -> words.get(at).length()))
        .orElseThrow();
  }

  private RecordDraft retyped(RecordDraft draft) {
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
    if (chance(0.1) && PageRange.parse(draft.get("pages")).first() > 0) {
      draft.set("pages", PageRange.parse(draft.get("pages")).first());
    }
    return thinned(chance(0.05) ? draft.drop("venue") : draft, chance(0.3) ? 0.6 : 0.1);
  }

  private RecordDraft thinned(RecordDraft draft, double loss) {
    OPTIONAL.stream().filter(field -> chance(loss)).forEach(draft::drop);
    return draft;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
