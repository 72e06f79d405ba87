package org.doublet.author;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.doublet.text.TextCleaner;

/** The kinds of term that two papers of one person tend to share. */
enum ClueKind {
  COAUTHOR,
  /** Co-authors by family name and initial, which survives abbreviation. */
  INITIALS,
  KEYWORD,
  PHRASE,
  VENUE,
  /** Words of titles and of venues together. */
  FIELD,
  AFFILIATION;

  static final List<ClueKind> ALL = List.of(values());

  /** Cutting words to a length stems them well enough, in any language. */
  private static final int STEM = 6;

  /** Abbreviations keep little of a word. */
  private static final int SHORT_STEM = 4;

  /** The terms of every kind. */
  static Map<ClueKind, WeightedTerms> each(Function<ClueKind, WeightedTerms> terms) {
    Map<ClueKind, WeightedTerms> all = new EnumMap<>(ClueKind.class);
    ALL.forEach(clue -> all.put(clue, terms.apply(clue)));
    return all;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Gives the terms of this kind on one record, perhaps with repeats. */
  void terms(Authorship.Copy copy, Consumer<String> terms) {
    Paper paper = copy.paper();
    switch (this) {
      case COAUTHOR ->
          copy.coauthors()
              .map(Map.Entry::getKey)
              .forEach(name -> terms.accept(name.family() + " " + fullGiven(name)));
      case INITIALS ->
          copy.coauthors()
              .map(entry -> entry.getKey().block())
              .forEach(name -> terms.accept(name.family() + " " + name.first()));
      case KEYWORD -> paper.titles().forEach(title -> stems(title, STEM, terms));
      case PHRASE -> paper.titles().forEach(title -> phrases(title, terms));
      case VENUE -> paper.venues().forEach(venue -> terms.accept(venue(venue)));
      case FIELD -> {
        paper.titles().forEach(title -> stems(title, SHORT_STEM, terms));
        paper.venues().forEach(venue -> stems(Paper.words(venue), SHORT_STEM, terms));
      }
      case AFFILIATION ->
          paper.affiliations().forEach(place -> stems(Paper.words(place), STEM, terms));
    }
  }

  /** Whether a term is a family name and a given name, each common or rare by itself. */
  boolean isName() {
    return this == COAUTHOR || this == INITIALS;
  }

  static String stem(String word) {
    return TextCleaner.truncate(word, STEM);
  }

  /** The given names that are spelled out, or else the initials. */
  private static String fullGiven(AuthorName name) {
    StringBuilder given = new StringBuilder();
    for (String word : name.given()) {
      given.append(word.length() > 1 || !name.isFull() ? word : "");
    }
    return given.toString();
  }

  private static String venue(String typed) {
    return String.join(" ", Paper.words(typed));
  }

  private static void stems(List<String> words, int length, Consumer<String> terms) {
    words.forEach(word -> terms.accept(TextCleaner.truncate(word, length)));
  }

  private static void phrases(List<String> words, Consumer<String> terms) {
    for (int i = 1; i < words.size(); i++) {
      terms.accept(stem(words.get(i - 1)) + " " + stem(words.get(i)));
    }
  }
}
