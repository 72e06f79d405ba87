package org.doublet.work;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.legacy.records.FirstFormat;
import org.doublet.profile.FoldedPerson;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.EarlySpelling;
import org.doublet.text.FoldedTitle;
import org.doublet.text.SoundSpelling;
import org.doublet.text.WritingSystem;
import org.jspecify.annotations.Nullable;

/** What the work level reads of a record, each value on first use. For one thread. */
final class WorkTraits {
  /** Titles that differ only as editions' do share at least this much of their letter triples. */
  private static final double ONE_TITLE = 0.7;

  /** So do a short title with its author's name and a long one, or a paper's two titles. */
  private static final double RELATED_TITLES = 0.4;

  private static final int OPENING_LETTERS = 7;

  /** Earlier years in a catalogue are mostly those of the Islamic calendar. */
  private static final int FIRST_PRESS = 1460;

  private final PreparedRecord record;
  private @Nullable PublicationStage stage;
  private @Nullable WorkTitle title;
  private @Nullable List<FoldedPerson> creators;
  private @Nullable List<String> nameWords;

  WorkTraits(PreparedRecord record) {
    this.record = record;
  }

  /** A quick test that spares most candidates the model. */
  static boolean haveNothingInCommon(PreparedRecord a, PreparedRecord b) {
    double letters = a.titleTrigrams().containment(b.titleTrigrams());
    if (letters >= ONE_TITLE
        || mayBeLinked(a, b)
        || areBooksThatOpenAlike(a, b)
        || isSame(Role.ARXIV, a, b)
        || isSame(Role.DOI, a, b)) {
      return false;
    }
    return letters < RELATED_TITLES
        || !(areBooks(a, b)
            || a.title().main().equals(b.title().main())
            || PublicationStage.of(a).isEarly() != PublicationStage.of(b).isEarly()
            || a.form().has(FormMark.PREPRINT) != b.form().has(FormMark.PREPRINT));
  }

  /** Editions of a short title may add more than they share. */
  private static boolean areBooksThatOpenAlike(PreparedRecord a, PreparedRecord b) {
    return areBooks(a, b)
        && a.firstSurname().equals(b.firstSurname())
        && a.title().text().regionMatches(0, b.title().text(), 0, OPENING_LETTERS);
  }

  private static boolean areBooks(PreparedRecord a, PreparedRecord b) {
    return a.venue().isEmpty() && b.venue().isEmpty();
  }

  private static boolean mayBeLinked(PreparedRecord a, PreparedRecord b) {
    return hasFurtherTitle(a) || hasFurtherTitle(b) || a.titleScript() != b.titleScript();
  }

  static boolean isSame(Role role, PreparedRecord a, PreparedRecord b) {
    return !a.text(role).isEmpty() && a.text(role).equals(b.text(role));
  }

  private static boolean hasFurtherTitle(PreparedRecord record) {
    return !record.text(Role.ORIGINAL_TITLE).isEmpty()
        || !record.title().parallel().isEmpty()
        || !record.details().otherTitle().isEmpty();
  }

  PreparedRecord record() {
    return record;
  }

  PublicationStage stage() {
    if (stage == null) {
      stage = PublicationStage.of(record);
    }
    return stage;
  }

  WorkTitle title() {
    if (title == null) {
      FoldedTitle folded =
          record.volumeMarks().isEmpty() ? record.title() : VolumeMarks.without(record.title());
      title = WorkTitle.of(stage().isPaper() ? folded : BookTitleTrimmer.trim(folded, record));
      // Records of format 1 keep the mark in their title.
      title =
          FirstFormat.holds(record) && record.form().has(FormMark.RETRACTED)
              ? title.without("retracted").without("article")
              : title;
    }
    return title;
  }

  /** The people who made the item. A body among the authors is its {@link #body} instead. */
  List<FoldedPerson> creators() {
    if (creators == null) {
      List<FoldedPerson> all = record.creators();
      boolean corporate =
          !all.isEmpty()
              && body().contains(all.get(0).family())
              && body().contains(all.get(0).given());
      creators = corporate ? List.of() : all;
    }
    return creators;
  }

  /** The words of the creators' names, in a loose spelling. */
  List<String> nameWords() {
    if (nameWords == null) {
      nameWords = NameForms.words(creators());
    }
    return nameWords;
  }

  boolean isOfHandPress() {
    return record.year() >= FIRST_PRESS && EarlySpelling.mayBeIn(record.year());
  }

  boolean hasLineage() {
    return !stage().isPaper() && NameForms.isLineage(creators().get(0));
  }

  /** Whether a record that names nobody has this one's author in its title, as a byline. */
  boolean isNamedInTitleOf(WorkTraits other) {
    String surname = record.firstSurname();
    return !creators().isEmpty()
        && other.body().isEmpty()
        && other.title().words().contains(surname)
        && !title().words().contains(surname);
  }

  /** The body that issued the item; empty if none is named. */
  String body() {
    return StringUtils.substringBefore(record.text(Role.ORGANIZATION), ";");
  }

  /** Which volume, part or issue this is; nothing for a whole. */
  List<String> marks() {
    if (stage().isPaper()) {
      return Stream.concat(
              VolumeMarks.inPart(record.text(Role.PART)).stream(),
              VolumeMarks.inTitle(record.title().text()).stream())
          .distinct()
          .toList();
    }
    String issue = stage() == PublicationStage.WHOLE ? record.text(Role.ISSUE) : "";
    return issue.isEmpty()
        ? record.volumeMarks()
        : Stream.concat(record.volumeMarks().stream(), Stream.of(issue)).toList();
  }

  /** The uniform, original or parallel title of one that is a title of the other, if any. */
  Optional<String> linkingTitle(WorkTraits other) {
    if (!mayBeLinked(record, other.record)) {
      return Optional.empty();
    }
    Stream<String> transcribed =
        Stream.of(record.title().text(), other.record.title().text())
            .filter(text -> soundAlike(record.title().text(), other.record.title().text()));
    return Stream.of(namesOf(other), other.namesOf(this), transcribed)
        .flatMap(titles -> titles)
        .min(Comparator.naturalOrder());
  }

  private Stream<String> namesOf(WorkTraits other) {
    // What stands in square brackets may be a note that many books share, so it must be the other's
    // own title.
    return Stream.concat(
        Stream.of(record.title().parallel()).filter(own -> isNameOf(own, other)),
        statedTitles().stream()
            .filter(WorkTraits::isName)
            .filter(
                own ->
                    isNameOf(own, other)
                        || other.statedTitles().stream().anyMatch(text -> areSame(own, text))));
  }

  private List<String> statedTitles() {
    return List.of(record.text(Role.ORIGINAL_TITLE), record.details().otherTitle().text());
  }

  private static boolean isName(String title) {
    return !title.isEmpty() && !WorkTitle.of(title).isAll(WorkWords.COLLECTIVE);
  }

  private static boolean isNameOf(String title, WorkTraits other) {
    return isName(title)
        && (TitleOverlap.of(WorkTitle.of(title), other.title()).hasOneMain()
            || soundAlike(title, other.record.title().main()));
  }

  private static boolean areSame(String a, String b) {
    return TitleOverlap.of(WorkTitle.of(a), WorkTitle.of(b)).isSame();
  }

  /** Whether the notes in square brackets tell the two apart, as "[workbook 2]" does. */
  boolean hasOtherNote(WorkTraits other) {
    String own = record.title().parallel();
    String others = other.record.title().parallel();
    return !own.isEmpty()
        && !others.isEmpty()
        && !WorkTitle.of(own).markers().equals(WorkTitle.of(others).markers());
  }

  /** A date that one subtitle adds may be the work's own, but two different ones name two works. */
  boolean hasOtherDate(WorkTraits other) {
    List<String> own = BookTitleTrimmer.datesOf(record.title());
    List<String> others = BookTitleTrimmer.datesOf(other.record.title());
    return own.size() == 1
        && others.size() == 1
        && !own.equals(others)
        && !title().hasAny(WorkWords.STANDARDS)
        && !other.title().hasAny(WorkWords.STANDARDS);
  }

  /** Whether one text is the other in another alphabet. */
  private static boolean soundAlike(String a, String b) {
    WritingSystem first = WritingSystem.of(a);
    WritingSystem second = WritingSystem.of(b);
    return first != second
        && first.romanises()
        && second.romanises()
        && SoundSpelling.of(a, true).equals(SoundSpelling.of(b, true));
  }

  /** Whether both have a uniform or original title, and those name different works. */
  boolean hasOtherOriginal(WorkTraits other) {
    String own = record.text(Role.ORIGINAL_TITLE);
    String others = other.record.text(Role.ORIGINAL_TITLE);
    return !own.isEmpty()
        && !others.isEmpty()
        && WritingSystem.of(own) == WritingSystem.of(others)
        && !(" " + own + " ").contains(" " + others + " ")
        && !(" " + others + " ").contains(" " + own + " ")
        && !areSame(own, others);
  }

  /** "Annual report" recurs, and "The pilgrim's progress" does not. */
  boolean recurs() {
    return record.form().has(FormMark.SERIAL)
        || title().hasAny(WorkWords.PERIODIC)
        || title().isAll(WorkWords.GENERIC)
        || (title().hasAny(WorkWords.RECURRING)
            && (creators().isEmpty() || stage() == PublicationStage.REPORT));
  }

  /** Equal for two records that would speak against the same others. */
  String testimony() {
    return String.join(
        "|",
        record.title().text(),
        record.firstSurname(),
        record.text(Role.SERIES),
        record.text(Role.LANGUAGE),
        Integer.toString(record.form().bits()),
        stage().name(),
        stage().isPaper() ? record.id() : "");
  }
}
