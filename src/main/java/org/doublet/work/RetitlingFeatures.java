package org.doublet.work;

import java.util.List;
import java.util.Optional;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;
import org.doublet.text.TextCleaner;

/** What the {@link RetitlingModel} knows of two papers. */
public final class RetitlingFeatures {
  /** The features of the titles come first, and those of the authors from here on. */
  public static final int OF_AUTHORS = 3;

  private static final int LEAST_COVERED = index("title_least_covered");
  private static final int SHARED = index("title_shared_weight");
  private static final int REPLACED = index("title_replaced_weight");
  private static final int ADDED = index("title_added_weight");
  private static final int OTHER_NUMBER = index("title_other_number");
  private static final int NOTICE = index("title_notice");
  private static final int AUTHORS_OVERLAP = index("authors_overlap");
  private static final int AUTHORS_AGREEMENT = index("authors_agreement");
  private static final int AUTHORS_SHARED = index("authors_shared");
  private static final int SAME_FIRST = index("authors_same_first");

  /** The share of letter triples below which two titles are not worth measuring. */
  static final double RELATED_TITLES = 0.4;

  /** More shared authors than this only say that it is the same team. */
  private static final int TEAM = 4;

  private static final int MOST_SWAPPED = 2;

  private final PairMeasurer measurer;

  public RetitlingFeatures(Profile profile) {
    measurer =
        new PairMeasurer(profile, WordFrequencies.EMPTY, VenueTable.EMPTY, RecordReading.CATALOGUE);
  }

  private static int index(String feature) {
    return PairMeasurer.names().indexOf(feature);
  }

  /** The features; none for papers that no likeness could make one work. */
  public Optional<List<Double>> of(PreparedRecord a, PreparedRecord b) {
    if (a.titleTrigrams().containment(b.titleTrigrams()) < RELATED_TITLES
        || !companions(a).equals(companions(b))) {
      return Optional.empty();
    }
    float[] pair = measurer.of(a, b);
    // "In mice" against "in rats": a team's sibling papers differ so, and a retitled one seldom.
    boolean swapped = pair[REPLACED] >= 1 && pair[ADDED] < MOST_SWAPPED + 0.5;
    if (pair[AUTHORS_SHARED] < 1 || pair[OTHER_NUMBER] > 0 || pair[NOTICE] > 0 || swapped) {
      return Optional.empty();
    }
    return Optional.of(
        List.of(
            (double) pair[LEAST_COVERED],
            Math.log1p(pair[REPLACED]),
            Math.log1p(pair[SHARED]),
            (double) pair[AUTHORS_OVERLAP] + pair[AUTHORS_AGREEMENT],
            Math.log(Math.min(pair[AUTHORS_SHARED], TEAM)),
            (double) pair[SAME_FIRST]));
  }

  private static List<String> companions(PreparedRecord record) {
    return TextCleaner.words(record.title().text()).stream()
        .filter(WorkWords.PAPER_COMPANIONS::contains)
        .distinct()
        .sorted()
        .toList();
  }
}
