package org.doublet.profile;

import java.util.Locale;

/** What a field means in a bibliographic record. Models speak of roles, not of Solr fields. */
public enum Role {
  TITLE(ValueKind.TITLE),
  SUBTITLE(ValueKind.TITLE),
  AUTHORS(ValueKind.NAMES),
  EDITORS(ValueKind.NAMES),
  YEAR(ValueKind.YEAR),
  VENUE(ValueKind.TEXT),
  VOLUME(ValueKind.NUMBER),
  ISSUE(ValueKind.NUMBER),
  PAGES(ValueKind.PAGES),
  EDITION(ValueKind.NUMBER),
  PUBLISHER(ValueKind.TEXT),
  ORGANIZATION(ValueKind.TEXT),
  TYPE(ValueKind.TEXT),
  ABSTRACT(ValueKind.LONG_TEXT),
  DOI(ValueKind.IDENTIFIER),
  ISBN(ValueKind.IDENTIFIER),
  SOURCE(ValueKind.NONE),
  AFFILIATION(ValueKind.NONE),
  PART(ValueKind.TEXT),
  SERIES(ValueKind.TEXT),
  LANGUAGE(ValueKind.EXACT),
  ISSN(ValueKind.IDENTIFIER),
  OCLC(ValueKind.IDENTIFIER),
  LCCN(ValueKind.IDENTIFIER),
  PMID(ValueKind.IDENTIFIER),
  ARXIV(ValueKind.IDENTIFIER),
  /** A uniform title, or the title of a translation's original. */
  ORIGINAL_TITLE(ValueKind.TITLE),
  /** A whole MARC 21 record, which gives what the other roles lack. */
  MARC(ValueKind.NONE),
  /** A field of the admin's own, described by its kind alone. */
  OTHER(ValueKind.TEXT);

  /** The first of the roles that records of format 1 lack. */
  static final Role FIRST_ADDED = PART;

  private final ValueKind kind;

  Role(ValueKind kind) {
    this.kind = kind;
  }

  /** The role's name in a profile, which is also its default Solr field. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Where stored records keep the value. Reordering the roles thus changes the stored format. */
  @SuppressWarnings("EnumOrdinal")
  int slot() {
    return ordinal();
  }

  /** Whether the role came after format 1, so that older records and models do not know it. */
  public boolean isAdded() {
    return this != OTHER && slot() >= FIRST_ADDED.slot();
  }

  static int addedSlots() {
    return OTHER.slot() - FIRST_ADDED.slot();
  }

  ValueKind kind() {
    return kind;
  }

  MergeRule merge() {
    return switch (this) {
      case ISBN -> MergeRule.UNION;
      case TYPE -> MergeRule.MOST_FREQUENT;
      case AFFILIATION -> MergeRule.MOST_COMPLETE;
      default -> isAdded() ? MergeRule.HEAD : kind.merge();
    };
  }
}
