package org.doublet.tools.work;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.doublet.profile.FoldedPerson;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.SourceRecord;
import org.doublet.text.EarlySpelling;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;

/**
 * Invents, from one real book, another edition or another work of its author. The labelled
 * catalogues hold few of either.
 */
final class EditionInventor {
  static final int EDITIONS = 12;
  static final int OTHER_WORKS = 15;

  /** Two records, and whether they are of one work. */
  record Invented(SourceRecord a, SourceRecord b, boolean sameWork) {}

  private static final Set<String> LINKS =
      Set.of("of", "in", "for", "on", "with", "from", "to", "de", "en", "pour", "sur", "fur");
  private static final Set<String> SMALL = WordLists.of("function", "work.article", "generic");

  private final Random random;
  private final String title;
  private final String lent;
  private final String author;
  private final String stranger;
  private final int year;

  /** The donor is an unrelated book that lends words and a name. Both have an author. */
  EditionInventor(PreparedRecord book, PreparedRecord donor, Random random) {
    this.random = random;
    title = book.title().main();
    lent = donor.title().text();
    author = name(book);
    stranger = name(donor);
    year = random.nextInt(6) == 0 ? 1600 + random.nextInt(200) : 1850 + random.nextInt(150);
  }

  private static String name(PreparedRecord book) {
    FoldedPerson person = book.creators().get(0);
    return person.family() + ", " + person.given();
  }

  Optional<Invented> edition(int kind) {
    int telling = telling(title).size();
    String subtitle = telling(lent).size() > 2 ? title + " : " + lent : "";
    return switch (kind) {
      case 0 -> same(title, subtitle);
      case 1 -> same(title, title + ", or, " + lent);
      case 2 -> same(shortened(), title + (random.nextBoolean() ? "" : " : " + lent));
      case 3 -> same(telling > 1 ? "The history of " + title : "", title);
      case 4 -> same(title, title + pick(" : a novel", " : a comedy", " : complete text"));
      case 5 -> pair(title, List.of(author), title, List.of(stranger, author), true);
      case 6 -> pair(telling > 1 ? title : "", List.of(author), title, List.of(latin()), true);
      case 7 -> same(telling > 2 ? lent + ", or, " + title : "", title);
      case 8 -> same(title, described());
      case 9 -> namedAfterHero();
      case 10 -> anonymous();
      default -> same(title, title);
    };
  }

  Optional<Invented> otherWork(int kind) {
    List<String> words = telling(title);
    List<String> others = telling(lent);
    if (words.isEmpty() || others.size() < 2 || !Collections.disjoint(words, others)) {
      return Optional.empty();
    }
    String word = others.get(0);
    String few = random.nextInt(3) == 0 ? word + " " + others.get(1) : word;
    String one = words.get(random.nextInt(words.size()));
    String brief =
        String.join(" ", words.subList(0, Math.min(words.size(), 1 + random.nextInt(3))));
    String base = random.nextBoolean() ? brief : title;
    return switch (kind) {
      case 0 -> apart(title, title.replace(one, word));
      case 1 -> apart(brief, brief + " " + few);
      case 2 -> apart(brief, few + pick(" ", " of ", " to the ") + brief);
      case 3 -> apart(base, base + " and " + (random.nextBoolean() ? few : lent));
      case 4 -> apart(base, base + pick(" and other stories", " : and other poems", " omnibus"));
      case 5, 14 -> apart(base, base + pick(" : ", " ") + companion(few));
      case 6 ->
          apart(
              base,
              base + pick(" 2", " : III", ", 1914-1918", " 4 : " + few, " : section 9, " + lent));
      case 7 ->
          apart(
              base + " : " + pick("", "the ", "a ") + halves(others, 0),
              base + " : " + halves(others, 1));
      case 8 -> apart(base, base + ". " + few);
      case 9 -> apart(one, one + pick(" of ", " in ", " for the ", " ") + halves(others, 0));
      case 10 -> apart(base + " of " + halves(others, 0), base + " in " + halves(others, 1));
      case 11 -> pair(base, List.of(author, stranger), base, List.of("Other, An", stranger), false);
      case 12 -> namesakes(pick(one, one, "Poems", "Selected works", "Annual report", "Letters"));
      default -> namesakes(words.size() > 1 ? words.get(0) + " " + words.get(1) : one);
    };
  }

  /**
   * Books of the hand press were often anonymous, while a later one mostly just lacks its author.
   */
  private Optional<Invented> anonymous() {
    List<String> words = telling(title);
    int needed = year < EarlySpelling.LAST_YEAR ? 2 : 4;
    String kept = words.size() < needed ? "" : String.join(" ", words.subList(0, needed));
    return pair(kept, List.of(), kept, List.of(), true);
  }

  private Optional<Invented> namedAfterHero() {
    String hero = telling(title).stream().findFirst().orElse("");
    String other = halves(telling(lent), 1);
    return hero.isEmpty()
        ? Optional.empty()
        : same(hero + pick("", " : complete text"), hero + ", or, the " + other);
  }

  private String described() {
    String words = halves(telling(lent), 1);
    return title + " : a " + pick("story of " + words, words + " mystery", "study in " + words);
  }

  private String companion(String words) {
    return pick(
        "study guide",
        "workbook",
        "a workbook for " + words,
        "a guide",
        "a commentary on " + lent,
        "index of " + words);
  }

  private static String halves(List<String> words, int half) {
    int middle = words.size() / 2;
    return String.join(
        " ", half == 0 ? words.subList(0, middle) : words.subList(middle, words.size()));
  }

  /** Two books of one plain title, where the records do not show that their authors differ. */
  private Optional<Invented> namesakes(String plain) {
    return switch (random.nextInt(year < EarlySpelling.LAST_YEAR ? 2 : 5)) {
      case 0 -> pair(plain, List.of(author), plain, List.of(), false);
      case 1 -> pair(plain, List.of(author), plain, List.of(latin()), false);
      case 2 -> pair(plain, List.of(author), plain + " : " + lent, List.of(), false);
      case 3 -> pair(plain, List.of(), plain + pick(" : ", " of ") + lent, List.of(), false);
      default -> pair(plain, List.of(), plain, List.of(), false);
    };
  }

  /** The title up to a preposition, with two telling words or more on either side; else empty. */
  private String shortened() {
    List<String> words = TextCleaner.words(title);
    for (int cut = 2; cut < words.size(); cut++) {
      String start = String.join(" ", words.subList(0, cut));
      int kept = telling(start).size();
      if (LINKS.contains(words.get(cut)) && kept > 1 && telling(title).size() - kept > 1) {
        return start;
      }
    }
    return "";
  }

  private String latin() {
    return author.replace(",", "us,");
  }

  private static List<String> telling(String folded) {
    return TextCleaner.words(folded).stream()
        .filter(word -> word.length() > 2 && !SMALL.contains(word))
        .filter(word -> NumberParser.valueOf(word) < 0)
        .toList();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Optional<Invented> same(String one, String other) {
    return pair(one, List.of(author), other, List.of(author), true);
  }

  /** A sibling is no nearer for naming nobody. */
  private Optional<Invented> apart(String one, String other) {
    List<String> names = random.nextInt(5) == 0 ? List.of() : List.of(author);
    return pair(one, names, other, names, false);
  }

  private Optional<Invented> pair(
      String one, List<String> names, String other, List<String> otherNames, boolean sameWork) {
    return one.isEmpty() || other.isEmpty()
        ? Optional.empty()
        : Optional.of(new Invented(book(one, names), book(other, otherNames), sameWork));
  }

  private SourceRecord book(String name, List<String> authors) {
    return new SourceRecord(
        "", Map.of("title", List.of(name), "authors", authors, "year", List.of("" + year)));
  }
}
