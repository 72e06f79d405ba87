package org.doublet.profile;

import java.util.List;
import java.util.Locale;

/**
 * What a field means in a bibliographic record. Models speak of roles, not of Solr fields. A new
 * role takes an unused code, and any place before {@link #OTHER}.
 */
public enum Role {
  TITLE(0, ValueKind.TITLE),
  SUBTITLE(1, ValueKind.TITLE),
  AUTHORS(2, ValueKind.NAMES),
  EDITORS(3, ValueKind.NAMES),
  YEAR(4, ValueKind.YEAR),
  VENUE(5, ValueKind.TEXT),
  VOLUME(6, ValueKind.NUMBER),
  ISSUE(7, ValueKind.NUMBER),
  PAGES(8, ValueKind.PAGES),
  EDITION(9, ValueKind.NUMBER),
  PUBLISHER(10, ValueKind.TEXT),
  ORGANIZATION(11, ValueKind.TEXT),
  TYPE(12, ValueKind.TEXT),
  ABSTRACT(13, ValueKind.LONG_TEXT),
  DOI(14, ValueKind.IDENTIFIER),
  ISBN(15, ValueKind.IDENTIFIER),
  SOURCE(16, ValueKind.NONE),
  AFFILIATION(17, ValueKind.NONE),
  PART(18, ValueKind.TEXT),
  SERIES(19, ValueKind.TEXT),
  LANGUAGE(20, ValueKind.EXACT),
  ISSN(21, ValueKind.IDENTIFIER),
  OCLC(22, ValueKind.IDENTIFIER),
  LCCN(23, ValueKind.IDENTIFIER),
  PMID(24, ValueKind.IDENTIFIER),
  ARXIV(25, ValueKind.IDENTIFIER),
  /** A uniform title, or the title of a translation's original. */
  ORIGINAL_TITLE(26, ValueKind.TITLE),
  /** A whole MARC record, which gives what the other roles lack. */
  MARC(27, ValueKind.NONE),
  /** What tells like titles apart. The values of one field are compared with each other. */
  QUALIFIER(28, ValueKind.TEXT),
  /** The bar code of a disc or a score: a UPC, an EAN or an ISMN. */
  UPC(29, ValueKind.IDENTIFIER),
  /** A field of the admin's own, described by its kind alone. */
  OTHER(-1, ValueKind.TEXT);

  private static final List<Role> STANDARD = List.of(values()).subList(0, OTHER.slot());

  private final int code;
  private final ValueKind kind;

  Role(int code, ValueKind kind) {
    this.code = code;
    this.kind = kind;
  }

  /** All roles but {@link #OTHER}, in the order of their slots. */
  public static List<Role> standard() {
    return STANDARD;
  }

  /** The number that a value is stored under, which never changes. */
  public int code() {
    return code;
  }

  /** The role's name in a profile, which is also its default Solr field. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Where a record in memory keeps the value. */
  @SuppressWarnings("EnumOrdinal")
  public int slot() {
    return ordinal();
  }

  /** Whether the role came after the first release, whose profiles and models do not know it. */
  public boolean isAdded() {
    return code >= PART.code;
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
