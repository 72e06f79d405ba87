package org.doublet.profile;

import java.util.List;
import org.doublet.text.FoldedTitle;
import org.doublet.text.PageRange;
import org.doublet.text.TrigramSet;
import org.jspecify.annotations.Nullable;

/** A record's normalised values: all that keys and scorers see. Immutable. */
public final class PreparedRecord {
  private final String id;
  private final String[] texts;
  private final FoldedTitle title;
  private final int year;
  private final PageRange pages;
  private final boolean supplement;
  private final long abstractSketch;

  // Made on first use. A race only repeats the work, since all its fields are final.
  private @Nullable TrigramSet titleTrigrams;

  /** {@code texts} holds a value for each slot, but "" where another parameter has the value. */
  PreparedRecord(
      String id,
      String[] texts,
      FoldedTitle title,
      int year,
      PageRange pages,
      boolean supplement,
      long abstractSketch) {
    this.id = id;
    this.texts = texts;
    this.title = title;
    this.year = year;
    this.pages = pages;
    this.supplement = supplement;
    this.abstractSketch = abstractSketch;
  }

  /** The record's unique key. */
  public String id() {
    return id;
  }

  /** The record's source as typed; empty if it has none. */
  public String source() {
    return text(Role.SOURCE);
  }

  /** The normalised spelling of the venue; empty if it has none. */
  public String venue() {
    return text(Role.VENUE);
  }

  /** The title with its subtitle. */
  public FoldedTitle title() {
    return title;
  }

  /** The letter triples of the title. */
  public TrigramSet titleTrigrams() {
    TrigramSet trigrams = titleTrigrams;
    if (trigrams == null) {
      trigrams = new TrigramSet(title.text());
      titleTrigrams = trigrams;
    }
    return trigrams;
  }

  /** The first twenty people in a role. */
  public List<FoldedPerson> people(Role role) {
    return FoldedPerson.read(text(role));
  }

  /** The first twenty authors, or else editors. */
  public List<FoldedPerson> creators() {
    return FoldedPerson.read(creatorsText());
  }

  /** The surname of the first author, or else editor; empty if there is none. */
  public String firstSurname() {
    String names = creatorsText();
    int end = 0;
    while (end < names.length() && names.charAt(end) != ',' && names.charAt(end) != ';') {
      end++;
    }
    return names.substring(names.lastIndexOf(' ', end) + 1, end);
  }

  /** The surname that comes first in the alphabet, whatever order the source lists people in. */
  public String leastSurname() {
    String least = "";
    for (FoldedPerson person : creators()) {
      String surname = person.surname();
      least = least.isEmpty() || surname.compareTo(least) < 0 ? surname : least;
    }
    return least;
  }

  /** The year; 0 if unknown. */
  public int year() {
    return year;
  }

  /** The pages or extent. */
  public PageRange pages() {
    return pages;
  }

  /** Whether the volume, issue or pages say that this appeared in a supplement. */
  public boolean supplement() {
    return supplement;
  }

  /** The {@link org.doublet.text.TextSketch} of the abstract; 0 if there is none. */
  public long abstractSketch() {
    return abstractSketch;
  }

  /** The normalised value in a role; empty if there is none. */
  public String text(Role role) {
    return switch (role) {
      case TITLE -> title.text();
      case YEAR -> year == 0 ? "" : Integer.toString(year);
      case PAGES -> pages.text();
      case ABSTRACT -> RecordPreparer.sketchText(abstractSketch);
      case OTHER -> "";
      default -> slot(role.slot());
    };
  }

  /** The normalised value of a field; empty if there is none. */
  public String text(FieldSpec field) {
    return field.role() == Role.OTHER ? slot(field.slot()) : text(field.role());
  }

  /** Whether the record has a usable value for a field. */
  public boolean has(FieldSpec field) {
    return !text(field).isEmpty();
  }

  /** How many of the compared fields have a value. */
  public int completeness() {
    int count = title.isEmpty() ? 0 : 1;
    count += (year == 0 ? 0 : 1) + (pages.isEmpty() ? 0 : 1) + (abstractSketch == 0 ? 0 : 1);
    for (int slot = 0; slot < texts.length; slot++) {
      count += texts[slot].isEmpty() || slot == Role.SOURCE.slot() ? 0 : 1;
    }
    return count;
  }

  int slots() {
    return texts.length;
  }

  String slot(int slot) {
    return slot < texts.length ? texts[slot] : "";
  }

  private String creatorsText() {
    String authors = text(Role.AUTHORS);
    return authors.isEmpty() ? text(Role.EDITORS) : authors;
  }
}
