package org.doublet.solr.author;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.doublet.author.AuthorName;
import org.doublet.author.Paper;
import org.doublet.score.feature.NameFit;
import org.doublet.text.TextCleaner;

/** Completes a half-typed name, in either order, from the indexed keys. */
record NameSuggester(PaperSearch papers) {
  private static final int PAPERS_READ = 30;
  private static final int SHORTEST_MISTYPED = 4;

  /** Spellings with their record counts, the most frequent first. */
  List<Map<String, Object>> suggest(String typed, int rows) {
    List<String> words = TextCleaner.words(TextCleaner.fold(VisibleAuthors.bounded(typed)));
    if (words.isEmpty()) {
      return List.of();
    }
    Map<AuthorName, Long> counts = new HashMap<>();
    String first = words.get(0);
    String last = AuthorName.familyForm(words.get(words.size() - 1));
    counts.putAll(keys(familyFirst(typed, words), "", rows));
    if (words.size() > 1) {
      counts.putAll(keys(last, "_" + first, rows));
    }
    // Keys start with the family name, so a given name costs a pass over them all.
    if (counts.size() < rows
        && words.size() <= 2
        && first.length() > 1
        && (words.size() == 1 || counts.isEmpty())) {
      counts.putAll(keys("", "_" + String.join("_", words), rows));
    }
    if (counts.isEmpty() && words.size() > 1 && last.length() >= SHORTEST_MISTYPED) {
      counts.putAll(slips(new AuthorName(last, words.subList(0, words.size() - 1))));
    }
    List<AuthorName> names =
        counts.entrySet().stream()
            .sorted(
                Map.Entry.<AuthorName, Long>comparingByValue()
                    .reversed()
                    .thenComparing(entry -> entry.getKey().key()))
            .limit(rows)
            .map(Map.Entry::getKey)
            .toList();
    Map<AuthorName, String> spellings = spellings(names);
    return names.stream()
        .filter(spellings::containsKey)
        .map(
            name ->
                Map.<String, Object>of(
                    "name",
                    spellings.getOrDefault(name, ""),
                    "count",
                    counts.getOrDefault(name, 0L)))
        .toList();
  }

  /** The start of a key, if the family name was typed first: up to a comma, or else one word. */
  private static String familyFirst(String typed, List<String> words) {
    int comma = typed.indexOf(',');
    int family =
        comma < 0 ? 1 : TextCleaner.words(TextCleaner.fold(typed.substring(0, comma))).size();
    family = Math.max(1, Math.min(family, words.size()));
    return new AuthorName(
            AuthorName.familyForm(words.get(family - 1)), words.subList(family, words.size()))
        .key();
  }

  /** The commonest names with this family name and a given name. */
  List<AuthorName> ofFamily(String family, int rows) {
    return keys(family + "_", "", rows).entrySet().stream()
        .sorted(
            Map.Entry.<AuthorName, Long>comparingByValue()
                .reversed()
                .thenComparing(entry -> entry.getKey().key()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Map<AuthorName, Long> keys(String prefix, String infix, int rows) {
    ModifiableSolrParams params =
        new ModifiableSolrParams()
            .set(CommonParams.Q, "*:*")
            .set(CommonParams.ROWS, 0)
            .set(FacetParams.FACET, true)
            .set(FacetParams.FACET_FIELD, NameBlock.FIELD)
            .set(FacetParams.FACET_METHOD, FacetParams.FACET_METHOD_enum)
            .set(FacetParams.FACET_ENUM_CACHE_MINDF, Integer.MAX_VALUE)
            .set(FacetParams.FACET_MINCOUNT, 1)
            .set(FacetParams.FACET_LIMIT, rows)
            .set(FacetParams.FACET_PREFIX, prefix);
    if (!infix.isEmpty()) {
      params.set(FacetParams.FACET_CONTAINS, infix);
    }
    NamedList<?> facets = (NamedList<?>) papers.records().search(params).get("facet_counts");
    NamedList<?> fields = (NamedList<?>) facets.get("facet_fields");
    Map<AuthorName, Long> counts = new HashMap<>();
    for (Map.Entry<String, ?> key : (NamedList<?>) fields.get(NameBlock.FIELD)) {
      counts.put(AuthorName.fromKey(key.getKey()), ((Number) key.getValue()).longValue());
    }
    return counts;
  }

  private Map<AuthorName, Long> slips(AuthorName typed) {
    Predicate<AuthorName> close = name -> name.fit(typed) != NameFit.DIFFERENT;
    return papers.best(NameBlock.clause(typed) + "~2", PAPERS_READ, close).stream()
        .flatMap(paper -> paper.names().keySet().stream())
        .filter(close)
        .distinct()
        .collect(Collectors.toMap(name -> name, name -> papers.count(NameBlock.clause(name))));
  }

  /** Keys are folded, so each is looked up on a record. One search finds many of them. */
  private Map<AuthorName, String> spellings(List<AuthorName> names) {
    Map<AuthorName, String> spellings = new HashMap<>();
    Set<AuthorName> missing = new LinkedHashSet<>(names);
    boolean progress = true;
    while (progress && !missing.isEmpty()) {
      for (Paper paper : papers.best(NameBlock.anyOf(missing), PAPERS_READ, missing::contains)) {
        paper.names().forEach(spellings::putIfAbsent);
      }
      progress = missing.removeAll(spellings.keySet());
    }
    return spellings;
  }
}
