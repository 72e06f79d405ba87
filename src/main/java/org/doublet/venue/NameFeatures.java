package org.doublet.venue;

import java.util.List;
import org.doublet.venue.VenueName.Omission;
import org.doublet.venue.VenueName.Reading;
import org.doublet.venue.WordAlignment.Step;

/** What speaks against two spellings being one venue, without looking at any paper. */
final class NameFeatures {
  static final List<String> NAMES =
      List.of(
          "extraWordShare",
          "anyExtraWord",
          "mostWordsExtra",
          "extraWordsOnBothSides",
          "extraJournal",
          "extraMeetingWords",
          "oneWord",
          "loneAbbreviation",
          "abbreviatedBothWays",
          "misspeltShare",
          "acronym",
          "shortAcronym",
          "meetingAgainstOther",
          "workshopAgainstOther",
          "qualifierOmitted",
          "subtitleOmitted",
          "titleOmitted",
          "volumesUnconfirmed",
          "volumesClash");

  private static final double UNLIKE = 2.0 / 3;

  private record Match(Reading a, Reading b, WordAlignment words) {
    int cost() {
      return words.cost() + a.omitted().cost + b.omitted().cost;
    }

    /** A name that gives its own acronym has said what that stands for. */
    boolean isClose() {
      boolean expanded = words.count(Step.ACRONYM) + words.count(Step.SHORT_ACRONYM) > 0;
      return words.count(Step.EXTRA_FIRST) + words.count(Step.EXTRA_SECOND) == 0
          && !(expanded && (isLonePart(a) || isLonePart(b)));
    }

    boolean omits(Omission omission) {
      return a.omitted() == omission || b.omitted() == omission;
    }
  }

  private NameFeatures() {}

  /** The values, in the order of {@link #NAMES}. They do not depend on the order of the two. */
  static double[] of(VenueSpelling one, VenueSpelling other) {
    boolean ordered = one.text().compareTo(other.text()) <= 0;
    VenueName a = (ordered ? one : other).name();
    VenueName b = (ordered ? other : one).name();
    Match match = bestMatch(a, b);
    WordAlignment words = match.words();
    int extraFirst = words.count(Step.EXTRA_FIRST);
    int extraSecond = words.count(Step.EXTRA_SECOND);
    int shortenedFirst = words.count(Step.ABBREVIATED_FIRST);
    int shortenedSecond = words.count(Step.ABBREVIATED_SECOND);
    int misspelt = words.count(Step.MISSPELT);
    int acronyms = words.count(Step.ACRONYM);
    int shortAcronyms = words.count(Step.SHORT_ACRONYM);
    int paired =
        words.count(Step.EQUAL)
            + shortenedFirst
            + shortenedSecond
            + misspelt
            + acronyms
            + shortAcronyms;
    int extra = extraFirst + extraSecond;
    double extraShare = paired == 0 ? 1 : extra / (double) (extra + paired);
    VolumesByYear.Fit volumes = one.volumes().fit(other.volumes());
    // Three letters alone fit too many names, unless the volumes bear them out.
    boolean ambiguous = paired == shortAcronyms && volumes != VolumesByYear.Fit.AGREE;
    return new double[] {
      extraShare,
      flag(extra > 0 || paired == 0 || ambiguous),
      flag(extraShare > UNLIKE),
      flag(extraFirst > 0 && extraSecond > 0),
      Math.min(2, words.count(Step.EXTRA_JOURNAL)),
      Math.log1p(words.count(Step.EXTRA_TRIM)),
      flag(paired <= 1),
      flag(shortenedFirst + shortenedSecond == 1),
      flag(shortenedFirst > 0 && shortenedSecond > 0),
      misspelt / (double) Math.max(1, paired),
      flag(acronyms > 0),
      flag(shortAcronyms > 0),
      flag(a.meeting() != b.meeting()),
      flag(a.workshop() != b.workshop()),
      flag(match.omits(Omission.QUALIFIER)),
      flag(match.omits(Omission.SUBTITLE)),
      flag(omitsTitle(match.a()) || omitsTitle(match.b())),
      // Among unlike names, fitting volumes are chance.
      flag(volumes != VolumesByYear.Fit.AGREE || extraShare > UNLIKE),
      flag(volumes == VolumesByYear.Fit.CLASH)
    };
  }

  private static Match bestMatch(VenueName a, VenueName b) {
    boolean meeting = a.meeting() || b.meeting();
    Match best = match(a.readings().get(0), b.readings().get(0), meeting);
    for (Reading x : a.readings()) {
      for (Reading y : b.readings()) {
        if (areComparable(x, y)) {
          Match match = match(x, y, meeting);
          // A part is short, so it would win by having fewer words to get wrong.
          best = match.cost() < best.cost() && match.isClose() ? match : best;
        }
      }
    }
    return best;
  }

  private static Match match(Reading a, Reading b, boolean meeting) {
    return new Match(
        a, b, new WordAlignment(a.words(), b.words(), meeting, a.acronym() || b.acronym()));
  }

  /** Two names that each add something of their own, such as "Part A" and "Part B", differ. */
  private static boolean areComparable(Reading a, Reading b) {
    return (a.omitted() != Omission.NOTHING || b.omitted() != Omission.NOTHING)
        && (a.omitted().compareTo(Omission.NOTE) <= 0 || b.omitted().compareTo(Omission.NOTE) <= 0);
  }

  private static boolean isLonePart(Reading reading) {
    return reading.omitted() != Omission.NOTHING && reading.words().size() == 1;
  }

  private static boolean omitsTitle(Reading reading) {
    return !reading.leading() && reading.omitted() == Omission.SUBTITLE;
  }

  private static double flag(boolean condition) {
    return condition ? 1 : 0;
  }
}
