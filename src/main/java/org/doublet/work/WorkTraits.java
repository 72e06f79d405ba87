package org.doublet.work;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.legacy.records.FirstFormat;
import org.doublet.profile.FoldedPerson;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.FoldedTitle;
import org.doublet.text.SoundSpelling;
import org.doublet.text.WritingSystem;
import org.jspecify.annotations.Nullable;

/** What the work level reads of a record, each value on first use. For one thread. */
final class WorkTraits {
  /** Titles that differ only as editions' do share at least this much of their letter triples. */
  private static final double ONE_TITLE = 0.7;

  private static final int OPENING_LETTERS = 7;

  private final PreparedRecord record;
  private @Nullable PublicationStage stage;
  private @Nullable WorkTitle title;
  private @Nullable List<FoldedPerson> creators;

  WorkTraits(PreparedRecord record) {
    this.record = record;
  }

  /** A quick test that spares most candidates the rules. */
  static boolean haveNothingInCommon(PreparedRecord a, PreparedRecord b) {
    double letters = a.titleTrigrams().containment(b.titleTrigrams());
    if (letters >= ONE_TITLE
        || mayBeLinked(a, b)
        || areBooksThatOpenAlike(a, b)
        || isSame(Role.ARXIV, a, b)
        || isSame(Role.DOI, a, b)) {
      return false;
    }
    return letters < RetitlingFeatures.RELATED_TITLES
        || !(a.title().main().equals(b.title().main())
            || PublicationStage.of(a).isEarly() != PublicationStage.of(b).isEarly()
            || a.form().has(FormMark.PREPRINT) != b.form().has(FormMark.PREPRINT));
  }

  /** Editions of a short title may add more than they share. */
  private static boolean areBooksThatOpenAlike(PreparedRecord a, PreparedRecord b) {
    return a.venue().isEmpty()
        && b.venue().isEmpty()
        && a.firstSurname().equals(b.firstSurname())
        && a.title().text().regionMatches(0, b.title().text(), 0, OPENING_LETTERS);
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
      title =
          WorkTitle.of(
              stage().isPaper() ? folded : BookTitleTrimmer.trim(folded, record),
              record.firstSurname());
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

  /** Whether a uniform, original or parallel title of one is a title of the other. */
  boolean isLinkedByTitle(WorkTraits other) {
    return mayBeLinked(record, other.record)
        && (names(other)
            || other.names(this)
            || soundAlike(record.title().text(), other.record.title().text()));
  }

  private boolean names(WorkTraits other) {
    // What stands in square brackets may be a note that many books share, so it must be the other's
    // own title.
    if (isNameOf(record.title().parallel(), other)) {
      return true;
    }
    for (String own : statedTitles()) {
      if (isNameOf(own, other)
          || (isName(own)
              && other.statedTitles().stream()
                  .anyMatch(
                      text -> !text.isEmpty() && compare(own, text) == WorkTitle.Likeness.SAME))) {
        return true;
      }
    }
    return false;
  }

  private List<String> statedTitles() {
    return List.of(record.text(Role.ORIGINAL_TITLE), record.details().otherTitle().text());
  }

  private static boolean isName(String title) {
    return !title.isEmpty() && !WorkTitle.of(title).isAll(WorkWords.COLLECTIVE);
  }

  private static boolean isNameOf(String title, WorkTraits other) {
    if (!isName(title)) {
      return false;
    }
    WorkTitle.Likeness likeness = WorkTitle.of(title).compare(other.title());
    return likeness == WorkTitle.Likeness.SAME
        || likeness == WorkTitle.Likeness.SUBTITLE_ADDED
        || soundAlike(title, other.record.title().main());
  }

  private static WorkTitle.Likeness compare(String a, String b) {
    return WorkTitle.of(a).compare(WorkTitle.of(b));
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
    return own.size() == 1 && others.size() == 1 && !own.equals(others);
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
        && compare(own, others) != WorkTitle.Likeness.SAME;
  }

  /** Equal for two records that would speak against the same others. */
  String testimony() {
    return String.join(
        "|",
        record.title().text(),
        record.firstSurname(),
        record.text(Role.SERIES),
        stage().name(),
        stage().isPaper() ? record.id() : "");
  }
}
