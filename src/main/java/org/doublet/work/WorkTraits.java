package org.doublet.work;

import java.util.List;
import org.doublet.profile.FoldedPerson;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;
import org.jspecify.annotations.Nullable;

/** What the work level reads of a record, each value on first use. For one thread. */
final class WorkTraits {
  private final PreparedRecord record;
  private final PublicationStage stage;
  private @Nullable WorkTitle title;
  private @Nullable List<FoldedPerson> creators;

  WorkTraits(PreparedRecord record) {
    this.record = record;
    stage = stageOf(record);
  }

  /** A quick test that spares most candidates the rules. */
  static boolean haveNothingInCommon(PreparedRecord a, PreparedRecord b) {
    return a.titleTrigrams().containment(b.titleTrigrams()) < RetitlingFeatures.RELATED_TITLES
        && a.title().parallel().isEmpty()
        && b.title().parallel().isEmpty();
  }

  private static PublicationStage stageOf(PreparedRecord record) {
    String venue = record.venue();
    String type = record.text(Role.TYPE);
    if (venue.contains("rxiv")
        || type.contains("preprint")
        || record.text(Role.DOI).matches("10\\.1101/[\\d.]+")) {
      return PublicationStage.PREPRINT;
    } else if (record.supplement()
        || type.contains("proceedings")
        || venue.contains("conference")
        || venue.contains("workshop")) {
      return PublicationStage.CONFERENCE;
    } else if (type.contains("report")) {
      return PublicationStage.REPORT;
    } else if (type.contains("thesis")) {
      return PublicationStage.THESIS;
    } else if (!venue.isEmpty()) {
      return PublicationStage.ARTICLE;
    } else if (!record.text(Role.ISBN).isEmpty() || !record.text(Role.PUBLISHER).isEmpty()) {
      return PublicationStage.WHOLE;
    }
    return record.text(Role.DOI).isEmpty() ? PublicationStage.UNKNOWN : PublicationStage.ARTICLE;
  }

  PreparedRecord record() {
    return record;
  }

  PublicationStage stage() {
    return stage;
  }

  WorkTitle title() {
    if (title == null) {
      title = WorkTitle.of(record.title(), record.firstSurname());
    }
    return title;
  }

  List<FoldedPerson> creators() {
    if (creators == null) {
      creators = record.creators();
    }
    return creators;
  }

  /** The body that issued the item; empty if none is named. */
  String body() {
    return record.text(Role.ORGANIZATION);
  }

  /** Which volume or part this is; empty for a whole. */
  String part() {
    return stage.isPaper()
        ? ""
        : (record.text(Role.VOLUME) + " " + record.text(Role.ISSUE)).strip();
  }

  boolean isNotice() {
    return record.text(Role.TYPE).contains("retraction");
  }

  boolean hasEditionNumber() {
    return NumberParser.firstNumber(record.text(Role.EDITION)) > 0;
  }

  boolean hasOtherSeriesNumber(WorkTraits other) {
    return false;
  }

  String issns() {
    return "";
  }

  String arxiv() {
    return "";
  }

  String language() {
    return "";
  }

  /** Whether a further title of this record is a title of the other. */
  boolean isLinkedByTitle(WorkTraits other) {
    String parallel = record.title().parallel();
    return !parallel.isEmpty()
        && WorkTitle.of(parallel).compare(other.title()) == WorkTitle.Likeness.SAME;
  }

  /** Equal for two records that would speak against the same others. */
  String testimony() {
    return String.join(
        "|",
        record.title().text(),
        record.firstSurname(),
        stage.name(),
        stage.isPaper() ? record.id() : "");
  }
}
