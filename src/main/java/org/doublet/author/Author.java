package org.doublet.author;

import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doublet.score.feature.NameFit;

/** One person: some authorships, and the evidence that they add up to. Immutable. */
public final class Author {
  /** The most prolific first, then by id. */
  public static final Comparator<Author> BY_PAPERS =
      Comparator.comparingInt(Author::papers)
          .reversed()
          .thenComparing(author -> author.anchor.record())
          .thenComparing(author -> author.anchor.name().key());

  private final List<Authorship> authorships;
  private final Map<ClueKind, WeightedTerms> terms;
  private final Set<AuthorName> names = new LinkedHashSet<>();
  private final IntSummaryStatistics years = new IntSummaryStatistics();
  private final Signature anchor;

  private Author(List<Authorship> authorships, Function<ClueKind, WeightedTerms> terms) {
    this.authorships = authorships;
    this.terms = ClueKind.each(terms);
    Authorship.Copy first = authorships.get(0).copies().get(0);
    for (Authorship authorship : authorships) {
      for (Authorship.Copy copy : authorship.copies()) {
        names.add(copy.name());
        first = copy.paper().id().compareTo(first.paper().id()) < 0 ? copy : first;
      }
      authorship.copies().stream()
          .map(copy -> copy.paper().years())
          .filter(known -> !known.isEmpty())
          .findFirst()
          .ifPresent(known -> known.forEach(years::accept));
    }
    anchor = first.signature();
  }

  static Author of(Authorship authorship, TermRarity rarity) {
    return new Author(List.of(authorship), clue -> WeightedTerms.of(clue, authorship, rarity));
  }

  /** One or more authors as one. */
  static Author joining(List<Author> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Author(
            parts.stream().flatMap(part -> part.authorships.stream()).toList(),
            clue -> WeightedTerms.sum(parts.stream().map(part -> part.terms(clue)).toList()));
  }

  /** The signature that serves as this person's id. */
  public Signature anchor() {
    return anchor;
  }

  /** The number of publications, however many copies each has. */
  public int papers() {
    return authorships.size();
  }

  /** Every form of the name that the person signed with. */
  public Set<AuthorName> names() {
    return Collections.unmodifiableSet(names);
  }

  /** The person's signatures on all copies. */
  public List<Signature> signatures() {
    return copies().map(Authorship.Copy::signature).toList();
  }

  /** The person's signatures on these records, and on their other copies. */
  public List<Signature> signaturesOn(Set<String> records) {
    return authorships.stream()
        .map(Authorship::copies)
        .filter(copies -> copies.stream().anyMatch(copy -> records.contains(copy.paper().id())))
        .flatMap(copies -> copies.stream().map(Authorship.Copy::signature))
        .toList();
  }

  /** The ids of the person's records, sorted. */
  public List<String> records() {
    return copies().map(copy -> copy.paper().id()).distinct().sorted().toList();
  }

  /** The names of the co-authors, the most frequent first. */
  public List<AuthorName> coauthors() {
    Map<AuthorName, Integer> counts = new LinkedHashMap<>();
    copies()
        .flatMap(Authorship.Copy::coauthors)
        .forEach(name -> counts.merge(name.getKey(), 1, Integer::sum));
    return counts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The best fit of a name to one of this person's. */
  public NameFit fit(AuthorName name) {
    return Collections.min(names.stream().map(own -> own.fit(name)).toList());
  }

  /** The best fit between two people's names. */
  public NameFit fit(Author other) {
    return Collections.min(other.names.stream().map(this::fit).toList());
  }

  List<Authorship> authorships() {
    return authorships;
  }

  Stream<Authorship.Copy> copies() {
    return authorships.stream().flatMap(authorship -> authorship.copies().stream());
  }

  WeightedTerms terms(ClueKind clue) {
    return Objects.requireNonNull(terms.get(clue));
  }

  IntSummaryStatistics years() {
    return years;
  }

  /** The form of the name that says the most. */
  AuthorName fullestName() {
    return names.size() == 1
        ? anchor.name()
        : Collections.max(names, Comparator.comparingInt(name -> name.key().length()));
  }
}
