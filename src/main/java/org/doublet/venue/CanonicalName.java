package org.doublet.venue;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doublet.score.feature.VenueTable.Venue;
import org.doublet.text.TextCleaner;
import org.doublet.venue.WordAlignment.Step;

/** Picks the name to show for a venue: the commonest of those that are written out in full. */
final class CanonicalName {
  private static final int CONTENDERS = 12;
  private static final int LONGEST = 300;
  private static final Pattern CITING_IN = Pattern.compile("(?i)^in:? (?=proc|the |\\d)");

  /** A series has one name for all its years. */
  private static final Pattern EDITION =
      Pattern.compile(
          "(?i)^(?:proc(?:eedings|\\.)?,? (?:of )?)?(?:the )?(?:(?:\\d{4}|\\d+(?:st|nd|rd|th)|"
              + VenueWords.ORDINAL
              + ")[ -])+(?=\\p{L})");

  /** A full stop stays only where it ends an abbreviation, as another stop in the name suggests. */
  private static final Pattern LOOSE_END =
      Pattern.compile("[,;: ]+$|(?<=^[^.]{0,300}\\p{L}{4}|[)\\]])\\.$");

  private record Contender(TypedVenue form, VenueName name) {}

  private CanonicalName() {}

  /** The venue of some spellings, named after the best of the forms, whose spelling is its id. */
  static Venue venueOf(Collection<TypedVenue> forms, List<String> spellings) {
    TypedVenue best = choose(forms);
    Stream<String> ordered = Stream.concat(Stream.of(best.spelling()), spellings.stream());
    return new Venue(tidy(best.typed()), ordered.distinct().toList());
  }

  private static TypedVenue choose(Collection<TypedVenue> forms) {
    if (forms.size() == 1) {
      return forms.iterator().next();
    }
    List<Contender> contenders =
        forms.stream()
            .sorted(TypedVenue.COMMONEST_FIRST)
            .limit(CONTENDERS)
            .map(form -> new Contender(form, VenueName.parse(form.typed())))
            .toList();
    return contenders.stream()
        .min(
            Comparator.comparing(
                    (Contender one) ->
                        contenders.stream().anyMatch(other -> shortens(one.name(), other.name())))
                .thenComparing(one -> isOneCase(one.form().typed()))
                .thenComparingLong(one -> -one.form().records())
                .thenComparingInt(one -> one.form().typed().length()))
        .orElseThrow()
        .form();
  }

  /** A form without its markup, the number of its edition, and the punctuation of a citation. */
  private static String tidy(String typed) {
    String name =
        CITING_IN.matcher(TextCleaner.truncate(TextCleaner.clean(typed), LONGEST)).replaceFirst("");
    if (VenueWords.nameMeeting(TextCleaner.words(TextCleaner.fold(name)))) {
      name = EDITION.matcher(name).replaceFirst("");
    }
    return LOOSE_END.matcher(name).replaceFirst("");
  }

  private static boolean shortens(VenueName one, VenueName other) {
    WordAlignment words = new WordAlignment(one.words(), other.words(), false, false);
    return words.count(Step.ABBREVIATED_FIRST) > words.count(Step.ABBREVIATED_SECOND)
        || (words.count(Step.ACRONYM) + words.count(Step.SHORT_ACRONYM) > 0
            && one.words().size() < other.words().size());
  }

  private static boolean isOneCase(String typed) {
    return typed.chars().noneMatch(Character::isLowerCase)
        || typed.chars().noneMatch(Character::isUpperCase);
  }
}
