package org.doublet.venue;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The volumes that a spelling has by year. Two spellings of one journal count them alike. */
final class VolumesByYear {
  /** Hardly a journal prints more volumes in a year, unless its numbers are high already. */
  private static final int MOST_PER_YEAR = 4;

  /** How two runs of volumes compare, from worst to best. */
  enum Fit {
    CLASH,
    UNKNOWN,
    AGREE
  }

  private final NavigableMap<Integer, Integer> byYear = new TreeMap<>();

  /** Keeps the lowest volume of each year, so that the order of records does not matter. */
  void add(int year, int volume) {
    // A year typed as the volume says nothing.
    if (year > 0 && volume > 0 && Math.abs(volume - year) > 1) {
      byYear.merge(year, volume, Math::min);
    }
  }

  /** The best fit among the years that lie closest together. */
  Fit fit(VolumesByYear other) {
    Fit best = Fit.UNKNOWN;
    int closest = Integer.MAX_VALUE;
    for (Map.Entry<Integer, Integer> own : byYear.entrySet()) {
      for (Map.Entry<Integer, Integer> near :
          Arrays.asList(
              other.byYear.floorEntry(own.getKey()), other.byYear.ceilingEntry(own.getKey()))) {
        int years = near == null ? Integer.MAX_VALUE : Math.abs(near.getKey() - own.getKey());
        if (near != null && years <= closest) {
          Fit fit =
              near.getKey() < own.getKey()
                  ? fit(years, near.getValue(), own.getValue())
                  : fit(years, own.getValue(), near.getValue());
          best = years < closest || fit.compareTo(best) > 0 ? fit : best;
          closest = years;
        }
      }
    }
    return best;
  }

  private static Fit fit(int years, int earlier, int later) {
    int volumes = years == 0 ? Math.abs(later - earlier) : later - earlier;
    if (Math.abs(volumes - years) <= 1) {
      return Fit.AGREE;
    }
    int most = (years + 1) * Math.max(MOST_PER_YEAR, Math.min(earlier, later) / 16);
    return volumes < years / 2 || volumes > most ? Fit.CLASH : Fit.UNKNOWN;
  }
}
