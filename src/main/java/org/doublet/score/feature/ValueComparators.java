package org.doublet.score.feature;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;
import org.doublet.catalogue.Qualifiers;
import org.doublet.profile.FieldComparison;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.FoldedPerson;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.profile.ValueKind;
import org.doublet.text.NumberParser;
import org.doublet.text.PageRange;
import org.doublet.text.TextCleaner;
import org.doublet.text.TextSketch;
import org.doublet.text.Typos;

/** The comparators that a profile can name, each symmetric and from 0 to 1. */
public final class ValueComparators {
  private static final JaroWinklerSimilarity JARO_WINKLER = new JaroWinklerSimilarity();

  private ValueComparators() {}

  /** Compares two non-empty normalised values. */
  public static double of(FieldComparison comparison, String a, String b) {
    if (a.equals(b)) {
      return 1;
    }
    return switch (comparison) {
      case EXACT -> 0;
      case LEVENSHTEIN -> Typos.similarity(a, b);
      case JARO_WINKLER -> a.compareTo(b) < 0 ? JARO_WINKLER.apply(a, b) : JARO_WINKLER.apply(b, a);
      case MONGE_ELKAN -> mongeElkan(TextCleaner.words(a), TextCleaner.words(b));
      case OVERLAP -> overlap(a, b);
    };
  }

  /** A field's similarity under its comparator, for records that both have the field. */
  static double of(FieldSpec field, PreparedRecord a, PreparedRecord b) {
    String x = a.text(field);
    String y = b.text(field);
    boolean overlap = field.comparison() == FieldComparison.OVERLAP;
    if (field.role() == Role.QUALIFIER) {
      Qualifiers.Verdict verdict = Qualifiers.compare(x, y);
      return verdict == Qualifiers.Verdict.SILENT
          ? Double.NaN
          : PairFeature.flag(verdict == Qualifiers.Verdict.AGREE);
    } else if (field.kind() == ValueKind.LONG_TEXT && field.comparison() != FieldComparison.EXACT) {
      return TextSketch.similarity(Long.parseUnsignedLong(x, 16), Long.parseUnsignedLong(y, 16));
    } else if (field.kind() == ValueKind.PAGES && overlap) {
      return Math.max(0, PlacementAgreement.overlap(pages(x), pages(y)));
    } else if (field.kind() == ValueKind.IDENTIFIER && overlap) {
      return Math.ceil(overlap(x, y));
    } else if (field.kind() == ValueKind.NAMES) {
      return of(field.comparison(), names(x), names(y));
    }
    return of(field.comparison(), x, y);
  }

  /** Shared words over the smaller set; -1 if either value is empty. */
  static double overlap(String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return PairFeature.MISSING;
    }
    if (a.equals(b) || (a.indexOf(' ') < 0 && b.indexOf(' ') < 0)) {
      return PairFeature.flag(a.equals(b));
    }
    Set<String> first = new HashSet<>(TextCleaner.words(a));
    Set<String> second = new HashSet<>(TextCleaner.words(b));
    int smaller = Math.min(first.size(), second.size());
    first.retainAll(second);
    return (double) first.size() / smaller;
  }

  private static PageRange pages(String text) {
    int dash = text.indexOf('-');
    int last = dash < 0 ? 0 : NumberParser.firstNumber(text.substring(dash));
    return new PageRange(NumberParser.firstNumber(text), last, false, 0);
  }

  /** Family names with a first initial, which is all that every source gives. */
  private static String names(String stored) {
    StringJoiner names = new StringJoiner(" ");
    for (FoldedPerson person : FoldedPerson.read(stored)) {
      names.add(person.surname() + (person.given().isEmpty() ? "" : person.given().charAt(0)));
    }
    return names.toString();
  }

  private static double mongeElkan(List<String> a, List<String> b) {
    return (meanBestMatch(a, b) + meanBestMatch(b, a)) / 2;
  }

  private static double meanBestMatch(List<String> words, List<String> others) {
    double sum = 0;
    for (String word : words) {
      double best = others.contains(word) ? 1 : 0;
      for (int i = 0; best < 1 && i < others.size(); i++) {
        best = Math.max(best, Typos.similarity(word, others.get(i)));
      }
      sum += best;
    }
    return sum / words.size();
  }
}
