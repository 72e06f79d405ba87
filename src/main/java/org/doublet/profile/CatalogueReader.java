package org.doublet.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.catalogue.CreatorNames;
import org.doublet.catalogue.EditionStatement;
import org.doublet.catalogue.ExtentStatement;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.FormReader;
import org.doublet.catalogue.ImprintDate;
import org.doublet.catalogue.ItemForm;
import org.doublet.catalogue.PublisherName;
import org.doublet.catalogue.SeriesEntry;
import org.doublet.catalogue.TitleStatement;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.text.FoldedTitle;
import org.doublet.text.NameParser;
import org.doublet.text.PageRange;
import org.doublet.text.RecordNumbers;
import org.doublet.text.ScriptTables;
import org.doublet.text.TextCleaner;
import org.doublet.text.WritingSystem;

/** Reads one record as a cataloguer would, starting from its folded values. */
final class CatalogueReader {
  private static final int MOST_VALUES = 8;
  private static final int LONGEST_LINEAGE = 120;
  private static final String TRANSLATION_OF = " a translation of ";
  private static final Pattern TYPED_ONE = Pattern.compile("\\bl(?=[89]\\d\\ds?\\b)");

  private final SourceRecord source;
  private final List<List<String>> typed;
  private final PreparedRecord folded;
  private final String[] texts;
  private final FormReader form = new FormReader();

  /** Whether the item is part of a journal or a book, and so has a range of pages and no extent. */
  private final boolean contained;

  private FoldedTitle title;
  private FoldedTitle otherTitle = FoldedTitle.NONE;
  private PageRange pages;
  private int prelims;
  private String edition;
  private String date;

  CatalogueReader(SourceRecord source, List<List<String>> typed, PreparedRecord folded) {
    this.source = source;
    this.typed = typed;
    this.folded = folded;
    texts = folded.copyOfSlots();
    title = folded.title();
    pages = folded.pages();
    contained = !folded.venue().isEmpty();
    edition = TextCleaner.foldContent(first(Role.EDITION));
    date = first(Role.YEAR);
  }

  PreparedRecord read() {
    readNames(Role.AUTHORS, values(Role.AUTHORS));
    readNames(Role.EDITORS, values(Role.EDITORS));
    readBodies();
    readPublisher(values(Role.PUBLISHER));
    readTitle();
    readNamedVolume();
    readExtent();
    readIdentifiers();
    ImprintDate imprint = date.isEmpty() ? ImprintDate.NONE : ImprintDate.read(date);
    EditionStatement stated =
        edition.isEmpty() ? EditionStatement.NONE : EditionStatement.read(edition);
    set(Role.EDITION, stated.text());
    CatalogueDetails details =
        new CatalogueDetails(
            readForm(),
            otherTitle,
            TextCleaner.truncate(stated.words(), RecordPreparer.LONGEST_TEXT),
            imprint.otherYear(),
            imprint.month(),
            prelims,
            RoleValues.hasBrokenMarc(source),
            false);
    int year = imprint.year() == 0 ? folded.year() : imprint.year();
    return new PreparedRecord(
        source.id(),
        texts,
        title,
        year,
        pages,
        folded.supplement(),
        folded.abstractSketch(),
        details);
  }

  private void readNames(Role role, List<String> values) {
    List<String> kept =
        values.size() > FoldedPerson.MOST_KEPT ? values.subList(0, FoldedPerson.MOST_KEPT) : values;
    List<String> names = CreatorNames.withoutRoles(kept);
    if (!names.isEmpty() && WritingSystem.of(names.get(0)) == WritingSystem.ABJAD) {
      // The name that an author goes by may stand anywhere in a long lineage.
      texts[role.slot()] =
          FoldedPerson.normalise(NameParser.parse(names, FoldedPerson.MOST_KEPT), LONGEST_LINEAGE);
    } else if (!names.equals(kept) || text(role).isEmpty()) {
      texts[role.slot()] = FoldedPerson.normalise(NameParser.parse(names, FoldedPerson.MOST_KEPT));
    }
  }

  /** Sources put a body among the authors as often as in a field of its own. */
  private void readBodies() {
    List<String> bodies = values(Role.ORGANIZATION);
    List<String> authors = values(Role.AUTHORS);
    if (bodies.isEmpty()
        && !contained
        && authors.size() <= 2
        && !authors.isEmpty()
        && authors.stream().allMatch(CreatorNames::isBody)) {
      bodies = authors;
      set(Role.AUTHORS, "");
    }
    if (!bodies.isEmpty()) {
      StringJoiner names = new StringJoiner(";");
      for (String value : bodies.subList(0, Math.min(bodies.size(), MOST_VALUES))) {
        for (String body : TextCleaner.split(TextCleaner.clean(cut(value)), ';')) {
          String name = ScriptTables.unifyVariants(TextCleaner.foldContent(body));
          if (!name.isEmpty()) {
            names.add(name);
          }
        }
      }
      set(Role.ORGANIZATION, names.toString());
    }
  }

  private void readPublisher(List<String> values) {
    if (!values.isEmpty()) {
      set(Role.PUBLISHER, RecordPreparer.text(values, PublisherName::of));
    }
  }

  private void readTitle() {
    List<String> titles = values(Role.TITLE);
    int usable = 0;
    while (titles.size() > usable + 1
        && usable < MOST_VALUES
        && TextCleaner.isPlaceholder(titles.get(usable))) {
      usable++;
    }
    if (usable == titles.size()) {
      return;
    }
    String whole = RecordPreparer.withSubtitle(cut(titles.get(usable)), values(Role.SUBTITLE));
    TitleStatement statement = statement(whole);
    FoldedTitle proper =
        statement.title().equals(whole) ? title : FoldedTitle.parse(statement.title());
    title = withPart(unified(proper.isEmpty() ? title : proper));
    takeNotes(statement);
    int translated = title.text().indexOf(TRANSLATION_OF);
    if (translated > 0 && text(Role.ORIGINAL_TITLE).isEmpty()) {
      set(Role.ORIGINAL_TITLE, title.text().substring(translated + TRANSLATION_OF.length()));
    }
    List<String> marc = RoleValues.fromMarc(source, Role.TITLE);
    if (titles.size() > 1 || !marc.isEmpty() || !statement.otherScript().isEmpty()) {
      List<String> others = new ArrayList<>(List.of(statement.otherScript()));
      others.addAll(titles.subList(usable + 1, Math.min(titles.size(), usable + MOST_VALUES)));
      others.addAll(marc);
      readOtherTitle(others);
    }
  }

  private TitleStatement statement(String typedTitle) {
    String creators =
        typedTitle.indexOf('/') < 0
            ? ""
            : text(Role.AUTHORS) + ";" + text(Role.EDITORS) + ";" + text(Role.ORGANIZATION);
    return TitleStatement.read(typedTitle, creators, contained);
  }

  private void takeNotes(TitleStatement statement) {
    form.description(TextCleaner.fold(statement.medium()))
        .mark(FormMark.RETRACTED, statement.isRetracted());
    edition = edition.isEmpty() ? TextCleaner.fold(statement.edition()) : edition;
    if (!statement.part().isEmpty() && VolumeMarks.inPart(text(Role.PART)).isEmpty()) {
      set(Role.PART, (statement.part() + " " + text(Role.PART)).strip());
    }
    if (text(Role.SERIES).isEmpty() && !statement.series().isEmpty()) {
      set(Role.SERIES, SeriesEntry.normalise(List.of(statement.series())));
    }
    List<String> byline = statement.byline();
    if (!byline.isEmpty() && text(Role.AUTHORS).isEmpty()) {
      readNames(Role.AUTHORS, byline.subList(0, 1));
    }
    if (byline.size() == 3 && date.isEmpty() && text(Role.PUBLISHER).isEmpty()) {
      readPublisher(byline.subList(1, 2));
      date = byline.get(2);
    }
  }

  /** A further title in the same script may be of anything, such as one story of a collection. */
  private void readOtherTitle(List<String> candidates) {
    for (String candidate : candidates) {
      if (otherTitle.isEmpty()
          && !candidate.isEmpty()
          && WritingSystem.of(candidate) != WritingSystem.of(title.text())) {
        TitleStatement statement = statement(cut(candidate));
        otherTitle = unified(FoldedTitle.parse(statement.title()));
        takeNotes(statement);
      }
    }
  }

  /** Some sources end the title with the part, and others keep it in a field of its own. */
  private FoldedTitle withPart(FoldedTitle proper) {
    if (text(Role.PART).isEmpty()) {
      return proper;
    }
    String part = unified(FoldedTitle.parse(first(Role.PART))).text();
    boolean marksOnly =
        TextCleaner.words(text(Role.PART)).size() <= 2
            && !VolumeMarks.inPart(text(Role.PART)).isEmpty();
    return marksOnly || part.isEmpty() || (" " + proper.text() + " ").contains(" " + part + " ")
        ? proper
        : new FoldedTitle(proper.text() + " " + part, proper.mainLength(), proper.parallel());
  }

  /** A volume that one number does not name, such as "A-K", "上" or "Bd. 2, Teil 1", is a part. */
  private void readNamedVolume() {
    if (!contained && text(Role.PART).isEmpty()) {
      String volume = TextCleaner.foldContent(first(Role.VOLUME));
      // Semicolons part the numbers in several series.
      if (text(Role.VOLUME).isEmpty()
          || (!first(Role.VOLUME).contains(";") && VolumeMarks.inTitle(volume).size() > 1)) {
        set(Role.PART, volume);
      }
    }
  }

  private void readExtent() {
    String value = first(Role.PAGES);
    if (contained || value.isEmpty()) {
      return;
    }
    Optional<ExtentStatement> extent = ExtentStatement.read(value);
    String words = TextCleaner.fold(StringUtils.substringBefore(value, "+"));
    if (extent.isEmpty()
        || extent.get().pages() == 0
        || extent.get().pieces() > 0
        || words.startsWith("1 ")) {
      // The maps among the illustrations do not make the item a map.
      form.description(
          StringUtils.substringBefore(StringUtils.substringBefore(words, " incl"), " ill"));
    } else {
      form.remark(words);
    }
    boolean ofBook =
        text(Role.VOLUME).isEmpty()
            && !(text(Role.PUBLISHER).isEmpty() && text(Role.ISBN).isEmpty());
    if (extent.isPresent()) {
      pages = extent.get().range();
      prelims = extent.get().prelims();
      form.mark(FormMark.SET, extent.get().set())
          .mark(
              FormMark.TEXT, pages.last() > 0 && pages.pieces() == 0 && text(Role.TYPE).isEmpty());
    } else if (ofBook && StringUtils.isNumeric(value.strip())) {
      pages = new PageRange(0, pages.first(), false, 0);
    }
  }

  private void readIdentifiers() {
    String doi = RecordNumbers.withoutVersion(text(Role.DOI));
    set(Role.DOI, doi);
    if (text(Role.ARXIV).isEmpty()) {
      String cited =
          doi.startsWith("10.48550/")
              ? doi
              : folded.venue().contains("arxiv") || folded.venue().equals("corr")
                  ? first(Role.VENUE) + " " + first(Role.VOLUME) + " " + first(Role.PAGES)
                  : "";
      set(Role.ARXIV, cited.isEmpty() ? "" : String.join("", RecordNumbers.arxiv(cited)));
    }
  }

  private ItemForm readForm() {
    List<String> types = values(Role.TYPE);
    if (types.size() > 1) {
      TreeSet<String> sorted = new TreeSet<>();
      types.stream()
          .limit(MOST_VALUES)
          .forEach(type -> sorted.add(TextCleaner.foldContent(cut(type))));
      sorted.forEach(form::type);
      set(Role.TYPE, String.join(" ", sorted).strip());
    } else {
      form.type(text(Role.TYPE));
    }
    RoleValues.fromMarc(source, Role.TYPE).forEach(type -> form.type(TextCleaner.fold(cut(type))));
    boolean placed = folded.pages().first() > 0 || !text(Role.VOLUME).isEmpty();
    return form.remark(edition)
        .outlet(folded.venue(), text(Role.PUBLISHER), text(Role.DOI), text(Role.ARXIV), placed)
        .form();
  }

  private static FoldedTitle unified(FoldedTitle title) {
    String text = ScriptTables.unifyVariants(withTypedOnes(title.text()));
    return text.equals(title.text())
        ? title
        : new FoldedTitle(text, title.mainLength(), ScriptTables.unifyVariants(title.parallel()));
  }

  /** Typewriters had no digit one, so records copied from cards have years such as "l945". */
  private static String withTypedOnes(String title) {
    return title.contains("l9") || title.contains("l8")
        ? TYPED_ONE.matcher(title).replaceAll("1")
        : title;
  }

  private List<String> values(Role role) {
    return typed.get(role.slot());
  }

  private String first(Role role) {
    return values(role).isEmpty() ? "" : cut(values(role).get(0));
  }

  private static String cut(String value) {
    return TextCleaner.truncate(value, RecordPreparer.LONGEST_VALUE);
  }

  private String text(Role role) {
    return texts[role.slot()];
  }

  private void set(Role role, String text) {
    texts[role.slot()] = TextCleaner.truncate(text, RecordPreparer.LONGEST_TEXT);
  }
}
