package org.doublet.author;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.WordlistLoader;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.doublet.text.TextCleaner;

/**
 * An author as shown to a reader. Each list has its most frequent values first.
 *
 * @param years empty when no record has one
 */
public record AuthorSummary(
    List<String> names,
    List<String> affiliations,
    List<String> coauthors,
    List<String> venues,
    List<String> topics,
    List<Integer> years) {

  /** Words that most people use say nothing about one of them. */
  private static final double LEAST_RARITY = 0.25;

  private static final CharArraySet STOP_WORDS = stopWords();

  private static CharArraySet stopWords() {
    try (InputStream in = SnowballFilter.class.getResourceAsStream("english_stop.txt")) {
      return WordlistLoader.getSnowballWordSet(
          new InputStreamReader(Objects.requireNonNull(in), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Describes an author, counting each publication once. */
  public static AuthorSummary of(Author author, AuthorModel model) {
    IntSummaryStatistics years = author.years();
    TermRarity rarity = model.rarity();
    ToDoubleFunction<String> telling = stem -> rarity.of(ClueKind.KEYWORD, stem);
    return new AuthorSummary(
        tally(author, copy -> Stream.of(copy.spelling()), name -> name, any -> 1),
        tally(author, copy -> copy.paper().affiliations().stream(), TextCleaner::fold, any -> 1),
        tally(
            author,
            copy -> copy.coauthors().map(Map.Entry::getValue),
            AuthorSummary::person,
            any -> 1),
        tally(author, copy -> copy.paper().venues().stream(), TextCleaner::fold, any -> 1),
        tally(
            author,
            copy ->
                copy.paper().titles().stream()
                    .flatMap(List::stream)
                    .filter(
                        word ->
                            !STOP_WORDS.contains(word)
                                && telling.applyAsDouble(ClueKind.stem(word)) > LEAST_RARITY),
            ClueKind::stem,
            telling),
        years.getCount() == 0 ? List.of() : List.of(years.getMin(), years.getMax()));
  }

  /** The most frequent spelling that starts with a given name, or else the most frequent. */
  public String name() {
    return names.stream()
        .filter(name -> name.length() > 1 && Character.isLetter(name.charAt(1)))
        .findFirst()
        .orElse(names.get(0));
  }

  /** What this author has in common with another, in this one's spellings. */
  public AuthorSummary sharedWith(AuthorSummary other) {
    return new AuthorSummary(
        shared(names, other.names, TextCleaner::fold),
        shared(affiliations, other.affiliations, TextCleaner::fold),
        shared(coauthors, other.coauthors, AuthorSummary::person),
        shared(venues, other.venues, TextCleaner::fold),
        shared(topics, other.topics, ClueKind::stem),
        List.of());
  }

  /** The initial and last word, so that "J. Yang" and "Jiong Yang" are listed once. */
  private static String person(String spelling) {
    String folded = TextCleaner.fold(spelling);
    return TextCleaner.truncate(folded, 1) + " " + folded.substring(folded.lastIndexOf(' ') + 1);
  }

  private static List<String> shared(List<String> a, List<String> b, UnaryOperator<String> keyOf) {
    Set<String> keys = b.stream().map(keyOf).collect(Collectors.toSet());
    return a.stream().filter(value -> keys.contains(keyOf.apply(value))).toList();
  }

  /** Ranks values by the publications that have them. Of values with one key, the usual shows. */
  private static List<String> tally(
      Author author,
      Function<Authorship.Copy, Stream<String>> values,
      UnaryOperator<String> keyOf,
      ToDoubleFunction<String> worth) {
    Map<String, String> shown = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    Comparator<String> usual =
        Comparator.comparing((String value) -> uses.getOrDefault(value, 0))
            .thenComparing(String::length);
    Map<String, Double> scores = new HashMap<>();
    for (Authorship authorship : author.authorships()) {
      Set<String> seen = new HashSet<>();
      for (String value : authorship.copies().stream().flatMap(values).toList()) {
        String key = keyOf.apply(value);
        uses.merge(value, 1, Integer::sum);
        shown.merge(key, value, BinaryOperator.maxBy(usual));
        if (seen.add(key)) {
          scores.merge(key, worth.applyAsDouble(key), Double::sum);
        }
      }
    }
    return scores.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(entry -> shown.getOrDefault(entry.getKey(), ""))
        .toList();
  }
}
