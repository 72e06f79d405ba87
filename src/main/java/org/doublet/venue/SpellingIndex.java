package org.doublet.venue;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.doublet.group.Corpus;
import org.doublet.group.DocFingerprints;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;

/** The venue spellings of a collection, numbered from the commonest down. */
public final class SpellingIndex {
  private static final Comparator<VenueSpelling> COMMONEST_FIRST =
      Comparator.comparingLong(VenueSpelling::records)
          .reversed()
          .thenComparing(VenueSpelling::text);

  private final List<VenueSpelling> all;
  private final Map<String, Integer> numbers = new HashMap<>();

  SpellingIndex(Collection<TypedVenue> forms) {
    all =
        forms.stream().collect(Collectors.groupingBy(TypedVenue::spelling)).values().stream()
            .map(VenueSpelling::of)
            .sorted(COMMONEST_FIRST)
            .toList();
    all.forEach(spelling -> numbers.put(spelling.text(), numbers.size()));
  }

  /** The spellings of these forms, with the years and volumes that the corpus has for them. */
  public static SpellingIndex of(Collection<TypedVenue> forms, Corpus corpus) {
    SpellingIndex spellings = new SpellingIndex(forms);
    Corpus.Reader reader = corpus.reader();
    DocFingerprints fingerprints = corpus.fingerprints();
    for (int doc = 0; doc < fingerprints.size(); doc++) {
      if (fingerprints.get(doc) != Corpus.ABSENT) {
        spellings.addVolume(reader.entry(doc).decode(corpus.profile()));
      }
    }
    return spellings;
  }

  public int size() {
    return all.size();
  }

  VenueSpelling get(int number) {
    return all.get(number);
  }

  /** A spelling's number, or -1. */
  int numberOf(String text) {
    return numbers.getOrDefault(text, -1);
  }

  private void addVolume(PreparedRecord record) {
    int number = numberOf(record.venue());
    if (number >= 0) {
      get(number).volumes().add(record.year(), NumberParser.firstNumber(record.text(Role.VOLUME)));
    }
  }
}
