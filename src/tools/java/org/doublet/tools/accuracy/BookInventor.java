package org.doublet.tools.accuracy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.SourceRecord;

/**
 * Invents, from one real catalogue record, a copy and a distinct book that looks like it. The
 * labelled catalogues have lost their identifiers and hold few brief records, so they teach
 * neither.
 */
final class BookInventor {
  private static final List<String> NAMES = List.of("authors", "editors", "organization");

  private final SourceRecord record;
  private final SourceRecord donor;
  private final Random random;

  /** The donor is an unrelated record that lends realistic values. */
  BookInventor(SourceRecord record, SourceRecord donor, Random random) {
    this.random = random;
    this.record = completed(record);
    this.donor = completed(donor);
  }

  List<LabelledPair> pairs() {
    RecordDraft draft = new RecordDraft(record);
    if (!draft.has("title") || !draft.has("year") || NAMES.stream().noneMatch(draft::has)) {
      return List.of();
    }
    return random.nextBoolean()
        ? withIdentifier(chance(0.7) ? "isbn" : "oclc")
        : withoutIdentifier();
  }

  /** A shared number carries a brief or foreign record, but not another book. */
  private List<LabelledPair> withIdentifier(String field) {
    RecordDraft base = numbered(new RecordDraft(record), field, record);
    RecordDraft copy = numbered(new RecordDraft(record), field, record);
    RecordDraft other = numbered(new RecordDraft(record), field, record);
    switch (random.nextInt(4)) {
      case 0 -> other.take(donor, "title", "pages", "series");
      case 1 ->
          other.take(
              donor, "title", "pages", "series", "authors", "editors", "organization", "year");
      case 2 -> numbered(laterEdition(other), field, donor);
      default -> numbered(other.take(donor, "publisher", "pages", "series"), field, donor);
    }
    if (chance(0.15)) {
      // A script that cannot be compared leaves only the numbers to judge by.
      other =
          numbered(new RecordDraft(record), field, record)
              .take(donor, "pages")
              .shift("year", random.nextInt(4));
      Stream.of(copy, other)
          .forEach(
              draft ->
                  draft
                      .set("title", "다른 글자")
                      .drop("authors", "editors", "organization", "publisher", "series"));
      return labelled(base, copy, other);
    }
    if (chance(0.2)) {
      copy.shift("year", 1);
    }
    if (chance(0.15)) {
      copy.take(donor, "publisher");
    }
    int pages = copy.pages();
    if (chance(0.2) && pages > 0) {
      copy.set("pages", (pages + random.nextInt(1 + pages / 12)) + " p.");
    }
    if (chance(0.4)) {
      (chance(0.5) ? copy : base)
          .set("title", mainTitle() + " : " + String.join(" ", donor.values("title")));
      (base.get("title").equals(draftTitle()) ? base : copy).set("title", mainTitle());
    }
    if (chance(0.15)) {
      // A vendor puts the series or a mark before the title.
      List<String> lent = new RecordDraft(donor).titleWords();
      String opening = String.join(" ", lent.subList(0, Math.min(lent.size(), 2)));
      copy.set("title", opening + (chance(0.5) ? " 4: " : ": ") + base.get("title"));
    } else if (chance(0.15)) {
      // An order stub, made before the book came out.
      copy.set("title", mainTitle())
          .take(donor, "publisher")
          .drop("pages", "series", "type")
          .set("year", base.get("year"))
          .shift("year", -random.nextInt(2));
    }
    thin(copy, 0.35, "authors", "editors", "organization", "year");
    thin(copy, field.equals("oclc") && copy.has("year") && copy.has("authors") ? 0.2 : 0, "title");
    thin(other, 0.1, "authors", "editors", "organization");
    return labelled(thin(base, 0.15), thin(copy, 0.5), thin(other, 0.3));
  }

  private List<LabelledPair> withoutIdentifier() {
    RecordDraft base = new RecordDraft(record);
    RecordDraft copy = new RecordDraft(record);
    RecordDraft other = new RecordDraft(record);
    switch (random.nextInt(6)) {
      case 0 -> laterEdition(other);
      case 3 -> namesake(other).take(donor, "pages");
      case 1 -> other.take(donor, "authors", "editors", "organization", "pages");
      case 2 -> other.take(donor, "publisher", "pages", "series");
      case 4 -> other.take(donor, "title", "pages");
      default -> {
        base.drop("pages");
        copy.drop("pages");
        other.take(donor, "publisher").drop("pages", "series");
      }
    }
    if (chance(0.3)) {
      Stream.of(copy, other)
          .forEach(
              draft -> draft.set("title", StringUtils.substringBefore(draft.get("title"), ":")));
    }
    if (chance(0.3)) {
      Stream.of(copy, other).forEach(draft -> draft.set("isbn", isbnOf(donor)));
    }
    // Without its publisher and extent, another publisher's edition could not be told from a copy.
    List<String> publisher = other.values("publisher");
    boolean lacking = publisher.isEmpty() || base.values("publisher").isEmpty();
    thin(other, 0.4);
    if (!lacking && !publisher.equals(base.values("publisher"))) {
      other.setAll("publisher", publisher);
      return labelled(thin(base, 0.3, "pages", "series"), thin(copy, 0.4), other);
    }
    return labelled(
        thin(base, lacking ? 0 : 0.3), thin(copy, 0.4), lacking ? laterEdition(other) : other);
  }

  private RecordDraft namesake(RecordDraft draft) {
    String family = StringUtils.substringBefore(draft.get("authors"), ",");
    String given = StringUtils.substringAfter(new RecordDraft(donor).get("authors"), ",");
    return family.isEmpty() || given.isEmpty()
        ? draft.take(donor, "authors", "editors", "organization")
        : draft
            .set("authors", family + "," + StringUtils.substringBefore(given, ","))
            .drop("editors", "organization");
  }

  private RecordDraft laterEdition(RecordDraft draft) {
    return draft.shift("year", 2 + random.nextInt(10)).take(donor, "pages");
  }

  /** Some catalogues give no extent, but others of their kind do. */
  private SourceRecord completed(SourceRecord typed) {
    RecordDraft draft = new RecordDraft(typed).drop("isbn", "doi", "source");
    return (draft.has("pages") ? draft : draft.set("pages", (60 + random.nextInt(500)) + " p."))
        .record();
  }

  private String draftTitle() {
    return String.join(" ", record.values("title"));
  }

  private String mainTitle() {
    return StringUtils.strip(StringUtils.substringBefore(draftTitle(), ":"), " /");
  }

  private static RecordDraft numbered(RecordDraft draft, String field, SourceRecord owner) {
    return draft.set(field, field.equals("isbn") ? isbnOf(owner) : isbnOf(owner) % 1_000_000_000);
  }

  private static long isbnOf(SourceRecord owner) {
    return 9_780_000_000_000L + Integer.toUnsignedLong(owner.id().hashCode());
  }

  private RecordDraft thin(RecordDraft draft, double loss) {
    return thin(draft, loss, "publisher", "pages", "series", "type");
  }

  private RecordDraft thin(RecordDraft draft, double loss, String... fields) {
    Stream.of(fields).filter(field -> chance(loss)).forEach(draft::drop);
    return draft;
  }

  private static List<LabelledPair> labelled(
      RecordDraft original, RecordDraft copy, RecordDraft other) {
    return List.of(
        new LabelledPair(original.record(), copy.record(), true),
        new LabelledPair(original.record(), other.record(), false));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
