package org.doublet.venue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.doublet.text.WordLists;

/** What the words of a venue's name mean. */
final class VenueWords {
  /** A regular expression for an English ordinal word, or the tens that lead one. */
  static final String ORDINAL =
      "(?:first|second|third|(?:four|fif|six|seven|eigh|nin|ten|eleven|twelf)th"
          + "|(?:thir|four|fif|six|seven|eigh|nine)teenth"
          + "|(?:twen|thir|for|fif|six|seven|eigh|nine)t(?:y|ieth))";

  private static final Pattern EDITION =
      Pattern.compile("\\d+(?:st|nd|rd|th|e|d)?|st|nd|rd|th|" + ORDINAL);
  private static final Pattern GLUED_YEAR = Pattern.compile("(?<=\\p{L}{2})(?:19|20)?\\d\\d$");
  private static final Set<String> FILLERS = WordLists.of("venue.filler");
  private static final Set<String> SECTIONS = WordLists.of("venue.section");
  private static final Set<String> MEETINGS = WordLists.of("venue.meeting", "venue.meeting.rare");
  private static final Set<String> PROCEEDINGS =
      WordLists.of("venue.proceedings", "venue.proceedings.rare");
  private static final Set<String> MEETING_TRIM = WordLists.of("venue.scope", "venue.trim");
  private static final Set<String> JOURNALS = WordLists.of("venue.journal");
  private static final Set<String> NOTES = WordLists.of("venue.note");

  private VenueWords() {}

  /** The words that tell venues apart: no fillers, years or edition numbers. */
  static List<String> significant(List<String> words, boolean meeting) {
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (isSectionMark(words, i)
          || !(FILLERS.contains(word)
              || SECTIONS.contains(word)
              || (meeting && PROCEEDINGS.contains(word))
              || EDITION.matcher(word).matches())) {
        kept.add(GLUED_YEAR.matcher(word).replaceFirst(""));
      }
    }
    return kept;
  }

  /** The "A" of "Physical Review A", or the "2" of "Perkin Transactions 2". */
  private static boolean isSectionMark(List<String> words, int at) {
    String before = at == 0 ? "" : words.get(at - 1);
    if (words.get(at).length() != 1) {
      return false;
    }
    boolean last = at == words.size() - 1;
    boolean lowNumber = "123".contains(words.get(at)) && before.length() > 2;
    return SECTIONS.contains(before)
        || (last && (lowNumber || Character.isLetter(words.get(at).charAt(0))));
  }

  /** Whether the words name a meeting. "Proceedings" does with a year or a lone acronym. */
  static boolean nameMeeting(List<String> words) {
    return words.stream().anyMatch(MEETINGS::contains)
        || (words.stream().anyMatch(PROCEEDINGS::contains)
            && (words.stream().anyMatch(word -> EDITION.matcher(word).matches())
                || words.stream().filter(word -> !FILLERS.contains(word)).count() == 2));
  }

  /** Whether citations of a meeting keep or drop this word at will. */
  static boolean isMeetingTrim(String word) {
    return MEETINGS.contains(word) || MEETING_TRIM.contains(word) || PROCEEDINGS.contains(word);
  }

  static boolean isJournal(String word) {
    return JOURNALS.contains(word);
  }

  /** Whether a subtitle of these words describes its venue, rather than naming a section of it. */
  static boolean describe(List<String> words) {
    return words.stream().anyMatch(NOTES::contains) && !nameSection(words);
  }

  static boolean nameSection(List<String> words) {
    return !words.isEmpty() && SECTIONS.contains(words.get(0));
  }

  /**
   * How many of the words from a position this word is the acronym of; else 0. An acronym may hold
   * another whole ("CACM"), and the "o" of an "of" or "on" that the words have lost ("TODS").
   */
  static int acronymSpan(String word, List<String> words, int from) {
    int at = from;
    int letter = 0;
    boolean fillerSeen = false;
    while (letter < word.length() && at < words.size()) {
      String next = words.get(at);
      if (letter > 0 && next.length() > 2 && word.startsWith(next, letter)) {
        letter += next.length();
        at++;
      } else if (next.charAt(0) == word.charAt(letter)) {
        letter++;
        at++;
      } else if (letter > 0
          && !fillerSeen
          && word.charAt(letter) == 'o'
          && letter < word.length() - 1) {
        letter++;
        fillerSeen = true;
      } else {
        return 0;
      }
    }
    return letter == word.length() && letter > 2 && at - from > 1 ? at - from : 0;
  }
}
