package org.doublet.work;

import org.doublet.profile.Role;

/** What the rules make of a pair. The scores of links rank them: surer ones are followed first. */
enum WorkVerdict {
  SAME_TITLE(0.99, Role.TITLE, "title and creators agree"),
  LINKED_TITLE(0.98, Role.TITLE, "a uniform or original title links them"),
  SAME_NUMBER(0.97, Role.DOI, "they are versions under one identifier"),
  /** A record that names only the illustrator must not come between the author's own editions. */
  SHARED_CREATOR(0.9, Role.TITLE, "the titles agree, and one names the other's first creator"),
  SUBTITLE_ADDED(0.8, Role.TITLE, "title and creators agree, but for a subtitle"),
  /** The score is the {@link RetitlingModel}'s. */
  RETITLED(0, Role.TITLE, "one is the article that the other became, under another title"),

  OTHER_TITLE(0, Role.TITLE, "nothing links the titles"),
  TOO_UNLIKE(0, Role.TITLE, "titles and authors differ too much for versions of one paper"),
  TOO_LITTLE(0, Role.AUTHORS, "the records show too little in common"),

  NOTICE(Role.TITLE, "an erratum, retraction notice or reply is a work of its own"),
  OTHER_CREATORS(Role.AUTHORS, "the creators differ"),
  OTHER_PART(Role.VOLUME, "they are different volumes, parts or numbers of a series"),
  SIBLING_TITLE(Role.TITLE, "the titles name different parts, or a companion to the work"),
  RECURRING(Role.YEAR, "such a title comes again with new content"),
  OTHER_PAPER(Role.VENUE, "they were published as separate items");

  final double score;
  final Role role;
  final String reason;

  /** Whether the pair must not be one work even through a third record. */
  final boolean conflict;

  WorkVerdict(double score, Role role, String reason) {
    this.score = score;
    this.role = role;
    this.reason = reason;
    conflict = false;
  }

  WorkVerdict(Role role, String reason) {
    score = 0;
    this.role = role;
    this.reason = reason;
    conflict = true;
  }
}
