package org.doublet.author;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.score.feature.NameFit;

/** The people behind one block of names. Immutable. */
public final class ResolvedAuthors {
  private final AuthorModel model;
  private final NamesakePapers namesakes;
  private final List<Author> authors;

  private ResolvedAuthors(AuthorModel model, NamesakePapers namesakes, List<Author> authors) {
    this.model = model;
    this.namesakes = namesakes;
    this.authors = authors;
  }

  /**
   * Works out who holds the wanted names on these papers. The order of the papers does not matter.
   *
   * @param workOf gives the copies of one publication the same value, by record id
   * @param rulings strongest first
   */
  public static ResolvedAuthors resolve(
      AuthorModel model,
      Collection<Paper> papers,
      Predicate<AuthorName> wanted,
      UnaryOperator<String> workOf,
      List<AuthorRuling> rulings) {
    List<Author> singles =
        Authorship.on(papers, wanted, workOf).stream()
            .map(authorship -> Author.of(authorship, model.rarity()))
            .toList();
    NamesakePapers namesakes = new NamesakePapers(singles);
    return new ResolvedAuthors(
        model,
        namesakes,
        AuthorAgglomerator.run(singles, rulings, (a, b) -> model.confidence(a, b, namesakes)));
  }

  /** Everybody, the most prolific first. */
  public List<Author> authors() {
    return authors;
  }

  /** Whoever holds a signature. */
  public Optional<Author> holder(Signature signature) {
    return authors.stream()
        .filter(author -> author.names().contains(signature.name()))
        .filter(author -> author.signatures().contains(signature))
        .findFirst();
  }

  /** The probability that two authors, of whom one or both have this name, are the same person. */
  public double confidence(Author a, Author b) {
    if (share(a, b, author -> author.copies().map(copy -> copy.paper().id()))) {
      return 0;
    }
    // Names in different blocks can meet as one author of a publication, on different copies.
    if (share(a, b, author -> author.authorships().stream().map(Authorship::work))
        && a.fit(b) != NameFit.DIFFERENT) {
      return 1;
    }
    return Author.BY_PAPERS.compare(a, b) > 0
        ? model.confidence(a, b, namesakes)
        : model.confidence(b, a, namesakes);
  }

  private static boolean share(Author a, Author b, Function<Author, Stream<String>> ids) {
    Set<String> first = ids.apply(a).collect(Collectors.toSet());
    return ids.apply(b).anyMatch(id -> !id.equals(Paper.UNINDEXED) && first.contains(id));
  }
}
