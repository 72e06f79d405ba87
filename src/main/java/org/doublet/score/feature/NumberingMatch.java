package org.doublet.score.feature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.doublet.catalogue.SeriesEntry;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;

/**
 * Where two records stand in their set and their series: 1 agrees, 0 disagrees, -1 is not known.
 *
 * @param apartInSeries whether both are numbered in one series, in any way, and no number agrees
 */
record NumberingMatch(
    double volume,
    boolean oneNumbered,
    double seriesName,
    double seriesNumber,
    boolean apartInSeries) {
  private static final double SAME_SERIES = 0.8;

  static NumberingMatch of(PreparedRecord a, PreparedRecord b) {
    double name = PairFeature.MISSING;
    double number = PairFeature.MISSING;
    boolean numbered = false;
    if (!a.text(Role.SERIES).isEmpty() && !b.text(Role.SERIES).isEmpty()) {
      for (SeriesEntry x : SeriesEntry.read(a.text(Role.SERIES))) {
        for (SeriesEntry y : SeriesEntry.read(b.text(Role.SERIES))) {
          double likeness = BodyMatch.of(x.name(), y.name()).most();
          name = Math.max(name, likeness);
          numbered |= likeness >= SAME_SERIES && !x.numbers().isEmpty() && !y.numbers().isEmpty();
          double same =
              sameInSeries(TextCleaner.words(x.numbers()), TextCleaner.words(y.numbers()));
          number =
              likeness >= SAME_SERIES || likeness < 0 || same > 0 ? Math.max(number, same) : number;
        }
      }
    }
    return new NumberingMatch(
        same(a.volumeMarks(), b.volumeMarks()),
        a.volumeMarks().isEmpty() != b.volumeMarks().isEmpty(),
        name,
        number,
        number == 0 || (numbered && number < 1));
  }

  /**
   * A series may be numbered in two ways, such as by year and by issue, which say nothing of each
   * other.
   */
  private static double sameInSeries(List<String> a, List<String> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return PairFeature.MISSING;
    }
    if (a.size() != b.size()
        || (isYear(a.get(0)) != isYear(b.get(0))
            && Math.abs(a.get(0).length() - b.get(0).length()) > 1)) {
      return Collections.disjoint(a, b) ? PairFeature.MISSING : 1;
    }
    return PairFeature.flag(a.equals(b));
  }

  private static boolean isYear(String number) {
    return NumberParser.year(number) > 0;
  }

  /** One record may give more levels than the other: "vol. 8, part 2" against "vol. 8". */
  private static double same(List<String> a, List<String> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return PairFeature.MISSING;
    }
    if (a.size() == b.size()) {
      // "上" may be volume 1, and "B" volume 2.
      boolean comparable =
          a.size() > 1 || VolumeMarks.isNumber(a.get(0)) == VolumeMarks.isNumber(b.get(0));
      return comparable ? PairFeature.flag(a.equals(b)) : PairFeature.MISSING;
    }
    List<String> more = new ArrayList<>(a.size() > b.size() ? a : b);
    return PairFeature.flag((a.size() > b.size() ? b : a).stream().allMatch(more::remove));
  }
}
