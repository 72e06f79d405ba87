package org.doublet.solr.author;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.solr.common.params.SolrParams;
import org.doublet.author.Author;
import org.doublet.author.AuthorName;
import org.doublet.author.Paper;
import org.doublet.author.Signature;
import org.doublet.profile.Role;
import org.doublet.text.NameParser;
import org.doublet.text.PersonName;

/** The people in the directory as one caller may see them: made of visible records alone. */
record VisibleAuthors(AuthorDirectory directory, PaperSearch papers) {
  private static final int LONGEST_NAME = 300;
  private static final int SPELLINGS_OF_A_FAMILY = 20;
  private static final Map<Role, String> DESCRIPTION =
      Map.of(
          Role.AUTHORS,
          "coauthor",
          Role.TITLE,
          "title",
          Role.VENUE,
          "venue",
          Role.YEAR,
          "year",
          Role.AFFILIATION,
          "affiliation");

  /** The people behind a name, and the limit that was reached in finding them, if any. */
  record Behind(List<Author> authors, Optional<String> limit) {}

  static boolean isIndexed(Author author) {
    return !author.anchor().record().equals(Paper.UNINDEXED);
  }

  /** Those who use this very spelling come first. A name that nobody has is tried back to front. */
  Behind behind(String typed) {
    AuthorName name = nameOf(personOf(typed));
    Behind found = behind(name);
    return found.authors().isEmpty() && !name.isBrief() ? behind(name.swapped()) : found;
  }

  private Behind behind(AuthorName name) {
    AuthorDirectory.Resolved resolved = directory.around(name);
    List<Author> fitting =
        resolved.people().authors().stream().filter(author -> author.fit(name).agrees()).toList();
    return new Behind(
        visible(fitting).stream()
            .filter(author -> author.fit(name).agrees())
            .sorted(
                Comparator.comparing((Author author) -> !author.names().contains(name))
                    .thenComparing(Author.BY_PAPERS))
            .toList(),
        resolved.limit());
  }

  /** As {@link #behind(String)}, but a family name alone finds those who bear it. */
  Behind bearing(String typed) {
    AuthorName name = nameOf(personOf(typed));
    Behind exact = behind(typed);
    if (!name.given().isEmpty()) {
      return exact;
    }
    List<AuthorName> names =
        new NameSuggester(papers).ofFamily(name.family(), SPELLINGS_OF_A_FAMILY + 1);
    List<Behind> found = new ArrayList<>(List.of(exact));
    names.stream().limit(SPELLINGS_OF_A_FAMILY).forEach(spelling -> found.add(behind(spelling)));
    Map<Signature, Author> people = new LinkedHashMap<>();
    found.forEach(
        some -> some.authors().forEach(author -> people.putIfAbsent(author.anchor(), author)));
    return new Behind(
        people.values().stream().sorted(Author.BY_PAPERS).toList(),
        names.size() > SPELLINGS_OF_A_FAMILY
            ? Optional.of(
                "only the "
                    + SPELLINGS_OF_A_FAMILY
                    + " commonest names of this family were read: add a given name")
            : found.stream().flatMap(some -> some.limit().stream()).findFirst());
  }

  Author author(String id) {
    Author author = directory.author(id);
    return visible(List.of(author)).stream()
        .filter(seen -> Signature.parse(id).filter(seen.signatures()::contains).isPresent())
        .findFirst()
        .orElseThrow(() -> AuthorDirectory.unknown(id));
  }

  /**
   * Whom an id or a name stands for. A name with a description, or that nobody has, is a newcomer.
   */
  Author subject(String who, SolrParams description) {
    if (Signature.parse(who).isPresent()) {
      return author(who);
    }
    Function<Role, List<String>> values =
        role -> {
          String[] given = description.getParams(DESCRIPTION.get(role));
          return given == null ? List.of() : List.of(given);
        };
    PersonName person = personOf(who);
    AuthorName name = nameOf(person);
    if (DESCRIPTION.keySet().stream().allMatch(role -> values.apply(role).isEmpty())) {
      for (Author known : behind(who).authors()) {
        if (known.names().contains(name) || known.names().contains(name.swapped())) {
          return known;
        }
      }
    }
    List<PersonName> people = new ArrayList<>(List.of(person));
    people.addAll(NameParser.parse(values.apply(Role.AUTHORS)));
    return directory
        .model()
        .authorOf(List.of(Paper.of(Paper.UNINDEXED, people, values, name::equals)), name);
  }

  List<Author> visible(Collection<Author> authors) {
    Set<Role> hidden = papers.hiddenRoles();
    if (hidden.isEmpty() && !papers.records().isFiltered()) {
      return List.copyOf(authors);
    }
    Set<String> visible =
        papers
            .records()
            .visible(authors.stream().flatMap(author -> author.records().stream()).toList());
    return authors.stream()
        .flatMap(author -> directory.model().restrict(author, visible, hidden).stream())
        .toList();
  }

  /** Refuses text that is too long to be a name. */
  static String bounded(String typed) {
    if (typed.length() > LONGEST_NAME) {
      throw new IllegalArgumentException("a name may have at most " + LONGEST_NAME + " characters");
    }
    return typed;
  }

  private static PersonName personOf(String typed) {
    // Beside a second value, "Garcia Lopez, Ana Maria" is read as one person and not as two.
    List<PersonName> people = NameParser.parse(List.of(bounded(typed), ""));
    if (people.size() != 1) {
      throw new IllegalArgumentException("'" + typed + "' is not the name of one person");
    }
    return people.get(0);
  }

  private static AuthorName nameOf(PersonName person) {
    return AuthorName.of(person)
        .orElseThrow(() -> new IllegalArgumentException("'" + person.full() + "' is not a name"));
  }
}
