package org.doublet.profile;

import java.util.Locale;

/** What a field means in a bibliographic record. Models speak of roles, not of Solr fields. */
public enum Role {
  TITLE(Kind.TITLE),
  SUBTITLE(Kind.TITLE),
  AUTHORS(Kind.NAMES),
  EDITORS(Kind.NAMES),
  YEAR(Kind.YEAR),
  VENUE(Kind.TEXT),
  VOLUME(Kind.NUMBER),
  ISSUE(Kind.NUMBER),
  PAGES(Kind.PAGES),
  EDITION(Kind.NUMBER),
  PUBLISHER(Kind.TEXT),
  ORGANIZATION(Kind.TEXT),
  TYPE(Kind.TEXT),
  ABSTRACT(Kind.LONG_TEXT),
  DOI(Kind.IDENTIFIER),
  ISBN(Kind.IDENTIFIER),
  SOURCE(Kind.NONE),
  AFFILIATION(Kind.NONE),
  /** A field of the admin's own, described by its kind alone. */
  OTHER(Kind.TEXT);

  private final Kind kind;

  Role(Kind kind) {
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

  Kind kind() {
    return kind;
  }

  MergeRule merge() {
    return switch (this) {
      case ISBN -> MergeRule.UNION;
      case TYPE -> MergeRule.MOST_FREQUENT;
      case AFFILIATION -> MergeRule.MOST_COMPLETE;
      default -> kind.merge();
    };
  }
}
