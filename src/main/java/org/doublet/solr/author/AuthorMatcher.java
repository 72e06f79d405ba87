package org.doublet.solr.author;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.doublet.author.Author;
import org.doublet.author.AuthorLikeness;
import org.doublet.author.AuthorModel;
import org.doublet.author.AuthorName;
import org.doublet.author.AuthorSummary;
import org.doublet.author.Paper;
import org.doublet.author.ResolvedAuthors;
import org.doublet.author.Signature;
import org.doublet.profile.Role;
import org.doublet.score.feature.NameFit;

/** Finds the authors who may be the same as a subject, and those whose work is most like it. */
record AuthorMatcher(VisibleAuthors lookup, StoredAuthorDecisions decisions) {
  private static final int PAPERS_READ = 200;
  private static final int QUERY_TERMS = 20;
  private static final int VENUES_ASKED = 2;
  private static final int OTHER_SPELLINGS = 8;
  private static final int SPARE_CANDIDATES = 5;
  private static final double LEAST_CONFIDENCE = 0.01;

  record Match(Author author, double score) {}

  /** The probability that two authors are one person. */
  double confidence(Author subject, Author other) {
    return confidenceFor(subject).applyAsDouble(other);
  }

  List<Match> duplicates(Author subject, int rows) {
    Set<AuthorName> spellings = new LinkedHashSet<>(subject.names());
    spellings.addAll(otherSpellings(subject));
    Map<Signature, Author> candidates = new HashMap<>();
    for (AuthorName spelling : spellings) {
      for (Author author : lookup.directory().around(spelling).people().authors()) {
        if (author.fit(spelling) != NameFit.DIFFERENT) {
          candidates.put(author.anchor(), author);
        }
      }
    }
    return best(subject, candidates.values(), confidenceFor(subject), rows).stream()
        .filter(match -> match.score() >= LEAST_CONFIDENCE)
        .toList();
  }

  /** Shortlists names by their papers on the subject's topics, then resolves only those names. */
  List<Match> similar(Author subject, int rows) {
    Map<AuthorName, List<Paper>> byName = new LinkedHashMap<>();
    for (Paper paper : search(coauthorQuery(subject) + " " + topicQuery(subject))) {
      paper
          .names()
          .keySet()
          .forEach(name -> byName.computeIfAbsent(name, any -> new ArrayList<>()).add(paper));
    }
    AuthorModel model = lookup.directory().model();
    Map<Signature, Author> candidates = new HashMap<>();
    byName.entrySet().stream()
        .map(named -> model.authorOf(named.getValue(), named.getKey()))
        .map(sketch -> new Match(sketch, AuthorLikeness.of(subject, sketch)))
        .sorted(Comparator.comparingDouble(Match::score).reversed())
        .limit(rows + SPARE_CANDIDATES)
        .forEach(
            match ->
                holders(match.author()).forEach(author -> candidates.put(author.anchor(), author)));
    return best(subject, candidates.values(), other -> AuthorLikeness.of(subject, other), rows);
  }

  private Stream<Author> holders(Author sketch) {
    ResolvedAuthors people = lookup.directory().around(sketch.anchor().name()).people();
    return sketch.signatures().stream().flatMap(signature -> people.holder(signature).stream());
  }

  private ToDoubleFunction<Author> confidenceFor(Author subject) {
    ResolvedAuthors namesakes = lookup.directory().around(subject.anchor().name()).people();
    Predicate<Author> ruledOut = decisions.ruledOutFor(subject);
    return other -> {
      if (VisibleAuthors.isIndexed(subject) && other.anchor().equals(subject.anchor())) {
        return 1;
      }
      return ruledOut.test(other) ? 0 : namesakes.confidence(subject, other);
    };
  }

  private List<Match> best(
      Author subject, Collection<Author> candidates, ToDoubleFunction<Author> score, int rows) {
    return lookup.visible(candidates).stream()
        .filter(other -> !other.anchor().equals(subject.anchor()))
        .map(other -> new Match(other, score.applyAsDouble(other)))
        .filter(match -> match.score() > 0)
        .sorted(
            Comparator.comparingDouble(Match::score)
                .reversed()
                .thenComparing(Match::author, Author.BY_PAPERS))
        .limit(rows)
        .toList();
  }

  /**
   * Names from other blocks: slips and the other order, and also the same family name under another
   * initial, as Bill is to William, where it turns up beside the subject's co-authors.
   */
  private List<AuthorName> otherSpellings(Author subject) {
    AuthorName own = subject.anchor().name();
    String elsewhere = " -" + NameBlock.partAround(own).query();
    Stream<AuthorName> close =
        namesOn(
                NameBlock.clause(own)
                    + "~2 "
                    + NameBlock.anyOf(List.of(own.swapped(), own.block()))
                    + elsewhere)
            .filter(name -> subject.fit(name) != NameFit.DIFFERENT);
    Stream<AuthorName> acquainted =
        namesOn(coauthorQuery(subject))
            .filter(
                name ->
                    subject.fit(name) != NameFit.DIFFERENT
                        || (name.family().equals(own.family())
                            && !name.block().equals(own.block())));
    return Stream.concat(acquainted, close)
        .filter(name -> !subject.names().contains(name))
        .distinct()
        .limit(OTHER_SPELLINGS)
        .toList();
  }

  private Stream<AuthorName> namesOn(String query) {
    return search(query).stream().flatMap(paper -> paper.names().keySet().stream());
  }

  private List<Paper> search(String query) {
    return query.isBlank() ? List.of() : lookup.papers().best(query, PAPERS_READ, name -> false);
  }

  private static String coauthorQuery(Author subject) {
    return NameBlock.anyOf(subject.coauthors().stream().limit(QUERY_TERMS).toList());
  }

  /**
   * Asks the admin's own fields, where they are searchable, for the subject's topics and venues.
   */
  private String topicQuery(Author subject) {
    AuthorSummary portrait = AuthorSummary.of(subject, lookup.directory().model());
    return Stream.concat(
            clauses(Role.TITLE, portrait.topics()).limit(QUERY_TERMS),
            clauses(Role.VENUE, portrait.venues()).limit(VENUES_ASKED))
        .collect(Collectors.joining(" "));
  }

  private Stream<String> clauses(Role role, List<String> values) {
    PaperSearch papers = lookup.papers();
    return papers.profile().field(role).stream()
        .map(field -> papers.schema().getFieldOrNull(field.name()))
        .filter(
            field -> field != null && field.indexed() && field.getType().getNumberType() == null)
        .map(field -> ClientUtils.escapeQueryChars(field.getName()) + ":")
        .flatMap(field -> values.stream().map(value -> field + literal(value)));
  }

  /** A leading backslash keeps a value such as "OR" from being an operator. */
  private static String literal(String value) {
    String escaped = ClientUtils.escapeQueryChars(value);
    return Set.of("AND", "OR", "NOT").contains(value) ? "\\" + escaped : escaped;
  }
}
