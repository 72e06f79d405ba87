package org.doublet.venue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.doublet.text.TextCleaner;

/**
 * A venue's name as typed, taken apart at its punctuation.
 *
 * @param readings the ways to read it: whole, then by each of its parts alone
 */
record VenueName(List<Reading> readings, boolean meeting, boolean workshop) {
  private static final int LONGEST = 300;
  private static final int MOST_WORDS = 16;
  private static final int MOST_PARTS = 3;
  private static final int LONGEST_ACRONYM = 8;
  private static final Pattern BEFORE_PART =
      Pattern.compile(
          "(?=[:;(\\[=]|/ | /| -+ |[–—]|-(?i:the|an?) )|(?<=[)\\]])|(?<=\\.)(?= ?Conference:)");

  /** What a reading leaves out, from the harmless to the telling. */
  enum Omission {
    NOTHING(0),
    /** An acronym, the medium, or "official journal of". */
    NOTE(1),
    /** A place in brackets, or the title in another language. */
    QUALIFIER(4),
    /** Anything else, which may be the name of a sister journal. */
    SUBTITLE(9);

    /** On the scale of {@link WordAlignment#cost}. */
    final int cost;

    Omission(int cost) {
      this.cost = cost;
    }
  }

  /**
   * Some of a name's significant words.
   *
   * @param leading whether they start the name
   * @param acronym whether they are one short word in capitals
   */
  record Reading(List<String> words, Omission omitted, boolean leading, boolean acronym) {}

  private record Part(List<String> words, Omission kind, boolean acronym) {}

  static VenueName parse(String typed) {
    String clean = TextCleaner.clean(TextCleaner.truncate(typed, LONGEST));
    List<String> pieces =
        BEFORE_PART
            .splitAsStream(clean)
            .filter(piece -> !TextCleaner.fold(piece).isEmpty())
            .toList();
    // What follows "Journal. Conference:" is a meeting whose abstracts the journal printed.
    int printed =
        IntStream.range(1, pieces.size())
            .filter(i -> pieces.get(i).strip().equals("Conference"))
            .findFirst()
            .orElse(pieces.size());
    List<String> own = pieces.subList(0, printed);
    List<String> all = TextCleaner.words(TextCleaner.fold(String.join(" ", own)));
    boolean meeting = VenueWords.nameMeeting(all);
    List<Part> parts = new ArrayList<>();
    boolean named = false;
    for (String piece : own) {
      List<String> words = TextCleaner.words(TextCleaner.fold(piece));
      List<String> significant = VenueWords.significant(words, meeting);
      if (!significant.isEmpty()) {
        boolean acronym = isAcronym(piece, significant);
        Omission kind = acronym ? Omission.NOTE : kindOf(piece.strip(), words, parts.isEmpty());
        // A meeting's subtitle is the theme of one year.
        parts.add(
            new Part(
                significant,
                named && kind == Omission.SUBTITLE ? Omission.QUALIFIER : kind,
                acronym));
        named |= VenueWords.nameMeeting(words) && significant.size() > 1;
      }
    }
    if (parts.isEmpty()) {
      parts.add(new Part(all, Omission.SUBTITLE, false));
    }
    return new VenueName(readings(parts), meeting, all.contains("workshop"));
  }

  /** The significant words of the whole name. */
  List<String> words() {
    return readings.get(0).words();
  }

  private static boolean isAcronym(String piece, List<String> significant) {
    String only = significant.size() == 1 ? significant.get(0) : "";
    return only.length() > 1
        && only.length() <= LONGEST_ACRONYM
        && piece.chars().noneMatch(Character::isLowerCase);
  }

  private static Omission kindOf(String piece, List<String> words, boolean first) {
    if (!first && VenueWords.describe(words)) {
      return Omission.NOTE;
    }
    boolean aside = "([=/".indexOf(piece.charAt(0)) >= 0;
    return aside && !VenueWords.nameSection(words) ? Omission.QUALIFIER : Omission.SUBTITLE;
  }

  private static List<Reading> readings(List<Part> parts) {
    List<String> whole = parts.stream().flatMap(part -> part.words().stream()).toList();
    List<Reading> readings =
        new ArrayList<>(
            List.of(
                new Reading(
                    trim(whole),
                    Omission.NOTHING,
                    true,
                    parts.size() == 1 && parts.get(0).acronym())));
    for (int i = 0; parts.size() > 1 && i < Math.min(parts.size(), MOST_PARTS); i++) {
      List<Part> others = new ArrayList<>(parts);
      Part part = others.remove(i);
      Omission omitted =
          others.stream().map(Part::kind).max(Comparator.naturalOrder()).orElseThrow();
      readings.add(new Reading(trim(part.words()), omitted, i == 0, part.acronym()));
    }
    return List.copyOf(readings);
  }

  /** Drops an acronym that only repeats the words beside it. */
  private static List<String> trim(List<String> all) {
    List<String> words = all.subList(0, Math.min(all.size(), MOST_WORDS));
    return words.stream()
        .filter(
            word ->
                IntStream.range(0, words.size())
                    .noneMatch(
                        at ->
                            !words.get(at).equals(word)
                                && VenueWords.acronymSpan(word, words, at) > 0))
        .toList();
  }
}
