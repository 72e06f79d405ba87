package org.doublet.venue;

import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;

/** The duplicate papers of a collection, each as the venue spellings of its records. */
public record PaperGroups(List<List<String>> venues) {
  /** No duplicates: venues are then resolved on their own. */
  public static final PaperGroups NONE = new PaperGroups(List.of());

  /** A paper cited in very many ways ties each of them to its commonest spellings only. */
  private static final int HUBS = 8;

  public static PaperGroups of(Corpus corpus, Grouping grouping) {
    Corpus.Reader reader = corpus.reader();
    return new PaperGroups(
        IntStream.range(0, grouping.count())
            .mapToObj(
                group ->
                    Arrays.stream(grouping.docs(group))
                        .mapToObj(doc -> reader.entry(doc).decode(corpus.profile()).venue())
                        .toList())
            .toList());
  }

  /** The papers of each spelling, by its number. */
  List<VenuePapers> bySpelling(SpellingIndex spellings) {
    List<VenuePapers> papers =
        IntStream.range(0, spellings.size())
            .mapToObj(i -> new VenuePapers(spellings.get(i).records()))
            .toList();
    for (int paper = 0; paper < venues.size(); paper++) {
      SortedMap<Integer, Integer> counts = count(venues.get(paper), spellings);
      for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
        papers.get(count.getKey()).addGroup(paper, count.getValue(), counts.size() > 1);
      }
    }
    return papers;
  }

  /** The pairs of spellings that share a paper, ascending. */
  long[] ties(SpellingIndex spellings) {
    LongHashSet ties = new LongHashSet();
    for (List<String> paper : venues) {
      List<Integer> numbers = List.copyOf(count(paper, spellings).keySet());
      for (int hub = 0; hub < Math.min(HUBS, numbers.size()); hub++) {
        for (int other = hub + 1; other < numbers.size(); other++) {
          ties.add(SpellingCandidates.pair(numbers.get(hub), numbers.get(other)));
        }
      }
    }
    return Arrays.stream(ties.toArray()).sorted().toArray();
  }

  private static SortedMap<Integer, Integer> count(List<String> paper, SpellingIndex spellings) {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    paper.stream()
        .map(spellings::numberOf)
        .filter(number -> number >= 0)
        .forEach(number -> counts.merge(number, 1, Integer::sum));
    return counts;
  }
}
