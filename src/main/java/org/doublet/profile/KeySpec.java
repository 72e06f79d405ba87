package org.doublet.profile;

import java.util.List;

/** A blocking key of a profile, with the fields that it reads. */
public record KeySpec(String name, Recipe recipe, List<FieldSpec> fields) {

  /** How a key is made. */
  public enum Recipe {
    /** The first letters of the title. */
    TITLE_START(Role.TITLE),
    /** The last letters of the title. */
    TITLE_END(Role.TITLE),
    /** The longest words of the title, in any order. */
    TITLE_WORDS(Role.TITLE),
    /** The first person, as listed and in the alphabet, with the year. */
    AUTHOR_YEAR(Role.AUTHORS, Role.YEAR),
    /** The first person with the first word of the title. */
    AUTHOR_TITLE(Role.AUTHORS, Role.TITLE),
    /** The volume with the pages. */
    VOLUME_PAGE(Role.VOLUME, Role.PAGES),
    /** The whole normalised values of the named fields. */
    FIELDS;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Role> roles;

    Recipe(Role... roles) {
      this.roles = List.of(roles);
    }

    List<Role> roles() {
      return roles;
    }
  }
}
