package org.doublet.check;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.group.CandidateFinder;
import org.doublet.group.Corpus;
import org.doublet.group.DocFingerprints;
import org.doublet.group.IndexedRecord;
import org.doublet.group.ScoredLinks;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;

/** Draws a bounded sample, which depends on the records alone and not on their order or shards. */
public final class SampleDrawer {
  /** How many records are tried for each one wanted, as some are hidden or have no look-alike. */
  private static final int TRIES = 5;

  private static final int MOST_PAIRS = 500;
  private static final int MOST_CROWDS = 10;
  private static final int CROWD_COUNTED = 10_000;
  private static final int CROWD_READ = 60;

  /** The {@link DuplicateEvidence#weight} of a title with its people. */
  private static final int ALIKE = 5;

  /** The stored records, as far as the caller may see them. */
  public interface Shelf {
    Set<String> visible(Collection<String> ids);

    Map<String, SourceRecord> read(Collection<String> ids);

    /** Any ids, also of records that have no keys. */
    List<String> anyIds(int most);
  }

  private final Corpus corpus;
  private final Corpus.Reader reader;
  private final ScoredLinks links;
  private final Shelf shelf;

  public SampleDrawer(Corpus corpus, ScoredLinks links, Shelf shelf) {
    this.corpus = corpus;
    this.links = links;
    this.shelf = shelf;
    reader = corpus.reader();
  }

  public CheckSample draw(int size) {
    Map<String, Integer> docs = new LinkedHashMap<>();
    for (int doc : shuffled(IntStream.range(0, corpus.fingerprints().size()), size * TRIES)) {
      docs.put(reader.entry(doc).id(), doc);
    }
    docs.keySet().retainAll(shelf.visible(docs.keySet()));
    if (docs.size() < size) {
      List<String> more = shelf.anyIds(size);
      Map<String, Integer> keyed = corpus.find(more);
      more.forEach(id -> docs.putIfAbsent(id, keyed.getOrDefault(id, -1)));
    }
    List<String> ids = docs.keySet().stream().limit(size).toList();
    List<List<String>> pairs =
        docs.values().stream()
            .filter(doc -> doc >= 0)
            .flatMap(doc -> lookAlike(doc).stream())
            .distinct()
            .limit(MOST_PAIRS)
            .toList();
    Map<String, SourceRecord> records =
        shelf.read(
            Stream.concat(ids.stream(), pairs.stream().flatMap(List::stream)).distinct().toList());
    return new CheckSample(
        among(records, ids),
        pairs.stream()
            .map(pair -> among(records, pair))
            .filter(pair -> pair.size() == 2)
            .map(pair -> new CheckSample.LookAlike(pair.get(0), pair.get(1)))
            .toList(),
        crowds());
  }

  /** The keyed docs with the lowest fingerprints, which are hashes, lowest first. */
  private List<Integer> shuffled(IntStream docs, int most) {
    DocFingerprints fingerprints = corpus.fingerprints();
    Comparator<Integer> order = Comparator.comparingLong(doc -> fingerprints.get(doc));
    PriorityQueue<Integer> lowest = new PriorityQueue<>(order.reversed());
    docs.filter(doc -> fingerprints.get(doc) != Corpus.ABSENT)
        .forEach(
            doc -> {
              if (lowest.size() < most) {
                lowest.add(doc);
              } else if (fingerprints.get(doc) < fingerprints.get(lowest.element())) {
                lowest.remove();
                lowest.add(doc);
              }
            });
    return lowest.stream().sorted(order).toList();
  }

  /** Scores play no part, since a faulty field would keep exactly the telling pairs out. */
  private Optional<List<String>> lookAlike(int doc) {
    IndexedRecord entry = reader.entry(doc);
    PreparedRecord record = entry.decode(corpus.profile());
    DocFingerprints fingerprints = corpus.fingerprints();
    return Arrays.stream(CandidateFinder.of(entry, corpus, links))
        .boxed()
        .sorted(
            Comparator.comparingLong(
                other -> fingerprints.get(other) * (fingerprints.get(doc) | 1)))
        .map(other -> reader.entry(other).decode(corpus.profile()))
        .filter(other -> !other.id().equals(record.id()) && inCommon(record, other) >= ALIKE)
        .findFirst()
        .map(other -> Stream.of(record.id(), other.id()).sorted().toList());
  }

  private int inCommon(PreparedRecord a, PreparedRecord b) {
    return corpus.profile().comparedFields().stream()
        .filter(
            field ->
                a.has(field)
                    && (field.role() == Role.AUTHORS
                        ? a.firstSurname().equals(b.firstSurname())
                        : a.text(field).equals(b.text(field))))
        .mapToInt(DuplicateEvidence::weight)
        .sum();
  }

  /** Found in the index, because an even sample of millions would miss a few thousand. */
  private List<CheckSample.Crowd> crowds() {
    return links.largeIdentifierBlocks().stream()
        .sorted(Comparator.comparingInt(block -> -block.length))
        .limit(MOST_CROWDS)
        .map(this::crowd)
        .toList();
  }

  private CheckSample.Crowd crowd(int[] block) {
    List<String> ids =
        shuffled(Arrays.stream(block), CROWD_COUNTED).stream()
            .map(doc -> reader.entry(doc).id())
            .toList();
    Set<String> visible = shelf.visible(ids);
    List<String> some = ids.stream().filter(visible::contains).limit(CROWD_READ).toList();
    return new CheckSample.Crowd(among(shelf.read(some), some), visible.size());
  }

  private static List<SourceRecord> among(Map<String, SourceRecord> records, List<String> ids) {
    return ids.stream().filter(records::containsKey).map(records::get).toList();
  }
}
