package org.doublet.work;

import org.apache.commons.lang3.StringUtils;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.ItemForm;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;

/** How a record's item came out, which decides what can be another version of it. */
enum PublicationStage {
  PREPRINT,
  /** A conference paper or a meeting abstract. */
  CONFERENCE,
  /** A report or working paper. */
  REPORT,
  THESIS,
  /** An article or a chapter. */
  ARTICLE,
  /** A book, recording, film or serial. */
  WHOLE,
  /** A program or a data set. */
  RELEASE,
  /** The record does not show it. */
  UNKNOWN;

  static PublicationStage of(PreparedRecord record) {
    ItemForm form = record.form();
    if (form.has(FormMark.PREPRINT)) {
      return PREPRINT;
    } else if (form.has(FormMark.CONFERENCE)
        || (record.supplement() && !record.venue().isEmpty())) {
      return CONFERENCE;
    } else if (form.has(FormMark.THESIS)) {
      return THESIS;
    } else if (form.has(FormMark.REPORT) || record.text(Role.TYPE).equals("report")) {
      return REPORT;
    } else if (form.has(FormMark.ARTICLE) || record.text(Role.TYPE).contains("chapter")) {
      return ARTICLE;
    } else if (StringUtils.containsAny(record.text(Role.TYPE), "software", "dataset", "data set")) {
      return RELEASE;
    } else if (form.showsMedium()
        || record.text(Role.TYPE).equals("standard")
        || !record.text(Role.ISBN).isEmpty()
        || !record.text(Role.EDITION).isEmpty()) {
      return WHOLE;
    }
    boolean hasDoi = !record.text(Role.DOI).isEmpty();
    if (record.text(Role.PUBLISHER).isEmpty()) {
      return hasDoi ? ARTICLE : UNKNOWN;
    }
    return hasDoi ? UNKNOWN : WHOLE;
  }

  /** Whether the item is one paper among others, so that its volume is not a part of it. */
  boolean isPaper() {
    return this == PREPRINT || this == CONFERENCE || this == ARTICLE;
  }

  /** Whether the item may be reworded and retitled on its way to an article. */
  boolean isEarly() {
    return this == PREPRINT || this == CONFERENCE || this == REPORT;
  }
}
