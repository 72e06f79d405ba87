package org.doublet.author;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.text.NumberParser;
import org.doublet.text.PersonName;
import org.doublet.text.TextCleaner;

/**
 * What one record says about its authors.
 *
 * @param names each name with its spelling on the record, in order
 * @param titles the telling words of each title
 */
public record Paper(
    String id,
    Map<AuthorName, String> names,
    List<List<String>> titles,
    List<String> venues,
    List<String> affiliations,
    List<Integer> years) {

  /** The id of a paper that a request describes. No record has it. */
  public static final String UNINDEXED = "";

  /** On a longer list, the rest are hardly acquaintances. */
  private static final int MOST_COAUTHORS = 50;

  private static final int MOST_VALUES = 50;
  private static final int LONGEST_VALUE = 500;

  /** Reads a record. Of a very long list of authors it keeps the first, and those wanted. */
  public static Paper of(Profile profile, SourceRecord record, Predicate<AuthorName> wanted) {
    return of(
        record.id(),
        AuthorName.creators(profile, record),
        role -> profile.values(record, role),
        wanted);
  }

  /** A paper with these authors, and with the values that the function gives for each role. */
  public static Paper of(
      String id,
      List<PersonName> people,
      Function<Role, List<String>> values,
      Predicate<AuthorName> wanted) {
    Map<AuthorName, String> names = new LinkedHashMap<>();
    for (PersonName person : people) {
      AuthorName.of(person)
          .filter(name -> names.size() < MOST_COAUTHORS || wanted.test(name))
          .ifPresent(name -> names.putIfAbsent(name, person.full()));
    }
    return new Paper(
        id,
        names,
        cleaned(values.apply(Role.TITLE)).map(Paper::words).toList(),
        cleaned(values.apply(Role.VENUE)).toList(),
        cleaned(values.apply(Role.AFFILIATION)).toList(),
        cleaned(values.apply(Role.YEAR)).map(NumberParser::year).filter(year -> year > 0).toList());
  }

  Paper renamed(UnaryOperator<AuthorName> rename) {
    Map<AuthorName, String> renamed = new LinkedHashMap<>();
    names.forEach((name, spelling) -> renamed.put(rename.apply(name), spelling));
    return new Paper(id, renamed, titles, venues, affiliations, years);
  }

  /** This paper without its values in some roles. Its names stay. */
  Paper without(Set<Role> hidden) {
    return new Paper(
        id,
        names,
        hidden.contains(Role.TITLE) ? List.of() : titles,
        hidden.contains(Role.VENUE) ? List.of() : venues,
        hidden.contains(Role.AFFILIATION) ? List.of() : affiliations,
        hidden.contains(Role.YEAR) ? List.of() : years);
  }

  /** The folded words of a text, without numbers, single letters and stop words. */
  static List<String> words(String text) {
    List<String> words = TextCleaner.words(TextCleaner.fold(text));
    words.removeIf(
        word ->
            word.length() < 2
                || Character.isDigit(word.charAt(0))
                || EnglishAnalyzer.ENGLISH_STOP_WORDS_SET.contains(word));
    return words;
  }

  private static Stream<String> cleaned(List<String> values) {
    return values.stream()
        .limit(MOST_VALUES)
        .map(value -> TextCleaner.clean(TextCleaner.truncate(value, LONGEST_VALUE)))
        .filter(value -> !TextCleaner.isPlaceholder(value));
  }
}
