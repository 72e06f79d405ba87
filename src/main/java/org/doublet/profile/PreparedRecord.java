package org.doublet.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.ItemForm;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.text.FoldedTitle;
import org.doublet.text.PageRange;
import org.doublet.text.TextCleaner;
import org.doublet.text.TrigramSet;
import org.doublet.text.WritingSystem;
import org.jspecify.annotations.Nullable;

/** A record's values as a cataloguer reads them: all that keys and scorers see. Immutable. */
public final class PreparedRecord {
  private final String id;
  private final String[] texts;
  private final FoldedTitle title;
  private final int year;
  private final PageRange pages;
  private final boolean supplement;
  private final long abstractSketch;
  private final CatalogueDetails details;
  private @Nullable PreparedRecord typed;

  // Made on first use. A race only repeats the work, since all of them are immutable.
  private @Nullable TrigramSet titleTrigrams;
  private @Nullable List<String> volumeMarks;
  private @Nullable WritingSystem titleScript;

  /** {@code texts} holds a value for each slot, but "" where another parameter has the value. */
  PreparedRecord(
      String id,
      String[] texts,
      FoldedTitle title,
      int year,
      PageRange pages,
      boolean supplement,
      long abstractSketch,
      CatalogueDetails details) {
    this.id = id;
    this.texts = texts;
    this.title = title;
    this.year = year;
    this.pages = pages;
    this.supplement = supplement;
    this.abstractSketch = abstractSketch;
    this.details = details;
  }

  /**
   * This record with the title, year, pages, people, edition and keyed fields as they were typed:
   * folded, but with their notes, bylines and volume marks. Rules compare these, and they give the
   * keys that records of format 1 have.
   */
  public PreparedRecord asTyped() {
    return typed == null ? this : typed;
  }

  /** Whether {@link #asTyped} differs from this record. */
  public boolean hasTyped() {
    return typed != null;
  }

  /** Completes a record that nobody else has seen yet. */
  PreparedRecord withTyped(PreparedRecord values) {
    typed = values;
    return this;
  }

  /**
   * As {@link #withTyped(PreparedRecord)}, with only some of the texts, and if anything differs.
   */
  PreparedRecord withTyped(PreparedRecord values, Set<Role> roles) {
    String[] kept = texts;
    for (Role role : roles) {
      if (!values.texts[role.slot()].equals(texts[role.slot()])) {
        kept = kept.clone();
        kept[role.slot()] = values.texts[role.slot()];
      }
    }
    boolean same = title.equals(values.title) && year == values.year && pages.equals(values.pages);
    return same && Arrays.equals(kept, texts) ? this : withTyped(values.with(kept, details));
  }

  /** This record with other details, and each role's text changed if it has one. */
  public PreparedRecord reread(BiFunction<Role, String, String> change, CatalogueDetails found) {
    String[] changed = texts.clone();
    for (Role role : Role.standard()) {
      String text = texts[role.slot()];
      changed[role.slot()] = text.isEmpty() ? text : change.apply(role, text);
    }
    return with(changed, found);
  }

  /** This record with another text in a role other than title, year, pages or abstract. */
  public PreparedRecord with(Role role, String text) {
    if (text.equals(slot(role.slot()))) {
      return this;
    }
    String[] changed = texts.clone();
    changed[role.slot()] = text;
    return with(changed, title, pages);
  }

  /** This record with another title, and the volume marks of its own. */
  public PreparedRecord with(FoldedTitle other) {
    return other.equals(title) ? this : with(texts, other, pages);
  }

  PreparedRecord with(FormMark mark) {
    return with(texts, details.with(mark));
  }

  /** This record under a title of its own, as no part or volume of anything. */
  public PreparedRecord unnumbered(FoldedTitle own) {
    String[] changed = texts.clone();
    changed[Role.PART.slot()] = "";
    changed[Role.VOLUME.slot()] = "";
    return new PreparedRecord(id, changed, own, year, pages, supplement, abstractSketch, details);
  }

  /** This record with other pages. */
  public PreparedRecord with(PageRange other) {
    return with(texts, title, other);
  }

  private PreparedRecord with(String[] slots, CatalogueDetails found) {
    return new PreparedRecord(id, slots, title, year, pages, supplement, abstractSketch, found);
  }

  private PreparedRecord with(String[] slots, FoldedTitle newTitle, PageRange newPages) {
    PreparedRecord changed =
        new PreparedRecord(
            id, slots, newTitle, year, newPages, supplement, abstractSketch, details);
    changed.titleTrigrams = newTitle.equals(title) ? titleTrigrams : null;
    changed.volumeMarks = volumeMarks();
    return changed;
  }

  /** What the record shows besides the values of its roles. */
  public CatalogueDetails details() {
    return details;
  }

  /** The medium and the kind of publication, and whether it was retracted. */
  public ItemForm form() {
    return details().form();
  }

  /** Which volume or part this is, by its part, its title or, outside a journal, its volume. */
  public List<String> volumeMarks() {
    List<String> marks = volumeMarks;
    if (marks == null) {
      marks = VolumeMarks.inPart(text(Role.PART));
      marks = marks.isEmpty() ? VolumeMarks.inTitle(title.text()) : marks;
      marks =
          List.copyOf(
              marks.isEmpty() && venue().isEmpty() ? TextCleaner.words(text(Role.VOLUME)) : marks);
      volumeMarks = marks;
    }
    return marks;
  }

  /** The script of the title. */
  public WritingSystem titleScript() {
    WritingSystem script = titleScript;
    if (script == null) {
      script = WritingSystem.of(title.text());
      titleScript = script;
    }
    return script;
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

  String[] copyOfSlots() {
    return texts.clone();
  }

  String slot(int slot) {
    return slot < texts.length ? texts[slot] : "";
  }

  private String creatorsText() {
    String authors = text(Role.AUTHORS);
    return authors.isEmpty() ? text(Role.EDITORS) : authors;
  }
}
