package org.doublet.score.feature;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.doublet.profile.Comparison;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Kind;
import org.doublet.profile.Person;
import org.doublet.profile.PreparedRecord;
import org.doublet.text.Numbers;
import org.doublet.text.Pages;
import org.doublet.text.Sketch;
import org.doublet.text.Text;

/** The comparators that a profile can name, each symmetric and from 0 to 1. */
public final class Similarities {
  private static final JaroWinklerSimilarity JARO_WINKLER = new JaroWinklerSimilarity();

  private Similarities() {}

  /** Compares two non-empty normalised values. */
  public static double of(Comparison comparison, String a, String b) {
    if (a.equals(b)) {
      return 1;
    }
    return switch (comparison) {
      case EXACT -> 0;
      case LEVENSHTEIN -> levenshtein(a, b);
      case JARO_WINKLER -> a.compareTo(b) < 0 ? JARO_WINKLER.apply(a, b) : JARO_WINKLER.apply(b, a);
      case MONGE_ELKAN -> mongeElkan(Text.words(a), Text.words(b));
      case OVERLAP -> overlap(a, b);
    };
  }

  /** A field's similarity under its comparator, for records that both have the field. */
  static double of(FieldSpec field, PreparedRecord a, PreparedRecord b) {
    String x = a.text(field);
    String y = b.text(field);
    boolean overlap = field.comparison() == Comparison.OVERLAP;
    if (field.kind() == Kind.LONG_TEXT && field.comparison() != Comparison.EXACT) {
      return Sketch.similarity(Long.parseUnsignedLong(x, 16), Long.parseUnsignedLong(y, 16));
    } else if (field.kind() == Kind.PAGES && overlap) {
      return Math.max(0, Placement.overlap(pages(x), pages(y)));
    } else if (field.kind() == Kind.IDENTIFIER && overlap) {
      return Math.ceil(overlap(x, y));
    } else if (field.kind() == Kind.NAMES) {
      return of(field.comparison(), names(x), names(y));
    }
    return of(field.comparison(), x, y);
  }

  /** Shared words over the smaller set; -1 if either value is empty. */
  static double overlap(String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return Feature.MISSING;
    }
    if (a.equals(b) || (a.indexOf(' ') < 0 && b.indexOf(' ') < 0)) {
      return Feature.flag(a.equals(b));
    }
    Set<String> first = new HashSet<>(Text.words(a));
    Set<String> second = new HashSet<>(Text.words(b));
    int smaller = Math.min(first.size(), second.size());
    first.retainAll(second);
    return (double) first.size() / smaller;
  }

  private static Pages pages(String text) {
    int dash = text.indexOf('-');
    int last = dash < 0 ? 0 : Numbers.firstNumber(text.substring(dash));
    return new Pages(Numbers.firstNumber(text), last, false, 0);
  }

  /** Family names with a first initial, which is all that every source gives. */
  private static String names(String stored) {
    StringJoiner names = new StringJoiner(" ");
    for (Person person : Person.read(stored)) {
      names.add(person.surname() + (person.given().isEmpty() ? "" : person.given().charAt(0)));
    }
    return names.toString();
  }

  private static double levenshtein(String a, String b) {
    double distance = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return 1 - distance / Math.max(a.length(), b.length());
  }

  private static double mongeElkan(List<String> a, List<String> b) {
    return (meanBestMatch(a, b) + meanBestMatch(b, a)) / 2;
  }

  private static double meanBestMatch(List<String> words, List<String> others) {
    double sum = 0;
    for (String word : words) {
      double best = others.contains(word) ? 1 : 0;
      for (int i = 0; best < 1 && i < others.size(); i++) {
        best = Math.max(best, levenshtein(word, others.get(i)));
      }
      sum += best;
    }
    return sum / words.size();
  }
}
