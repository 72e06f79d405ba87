package org.doublet.solr.author;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.author.Author;
import org.doublet.author.AuthorName;
import org.doublet.author.AuthorRuling;
import org.doublet.author.Signature;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.RecordReader;
import org.jspecify.annotations.Nullable;

/** The stored decisions on authors, newest first. */
final class StoredAuthorDecisions {
  static final String KIND = "author";

  private final Supplier<FeedbackStore> store;
  private volatile @Nullable View view;

  /** A decision with the names that each of its people signed with. */
  private record Known(AuthorDecision decision, AuthorRuling ruling, List<Set<AuthorName>> names) {
    static Known of(AuthorDecision decision) {
      AuthorRuling ruling = decision.ruling();
      return new Known(
          decision,
          ruling,
          ruling.people().stream()
              .map(person -> person.stream().map(Signature::name).collect(Collectors.toSet()))
              .toList());
    }

    Stream<String> records() {
      return ruling.people().stream().flatMap(List::stream).map(Signature::record);
    }

    Stream<Set<AuthorName>> namesTouching(NameBlock block) {
      return names.stream().filter(person -> person.stream().anyMatch(block::holds));
    }
  }

  private record View(Map<String, FeedbackStore.Entry> entries, List<Known> decisions) {}

  StoredAuthorDecisions(Supplier<FeedbackStore> store) {
    this.store = store;
  }

  /** Under a filter, only the decisions whose records may all be seen. */
  List<AuthorDecision> seenThrough(RecordReader records) {
    if (!records.isFiltered()) {
      return known().map(Known::decision).toList();
    }
    Set<String> visible = records.visible(known().flatMap(Known::records).toList());
    return known()
        .filter(known -> known.records().allMatch(visible::contains))
        .map(Known::decision)
        .toList();
  }

  /** The names that a curator gave to somebody who also has a name in this block. */
  List<AuthorName> joinedWith(NameBlock block) {
    return known().flatMap(known -> known.namesTouching(block)).flatMap(Set::stream).toList();
  }

  List<AuthorRuling> rulingsOn(Collection<NameBlock> blocks) {
    return known()
        .filter(known -> blocks.stream().flatMap(known::namesTouching).findAny().isPresent())
        .map(Known::ruling)
        .toList();
  }

  /** Tells whether a curator has said that somebody is not this author. */
  Predicate<Author> ruledOutFor(Author author) {
    Set<Signature> own = Set.copyOf(author.signatures());
    List<AuthorRuling> rulings = rulingsOn(author.names().stream().map(NameBlock::around).toList());
    return other ->
        rulings.stream().anyMatch(ruling -> ruling.separates(own, Set.copyOf(other.signatures())));
  }

  @SuppressWarnings("ReferenceEquality") // The store gives the same instance until it changes.
  private Stream<Known> known() {
    Map<String, FeedbackStore.Entry> entries = store.get().all(KIND);
    View current = view;
    if (current == null || current.entries() != entries) {
      current =
          new View(
              entries,
              entries.values().stream()
                  .sorted(
                      Comparator.comparingLong(FeedbackStore.Entry::sequence)
                          .thenComparing(FeedbackStore.Entry::key)
                          .reversed())
                  .map(entry -> Known.of(AuthorDecision.fromJson(entry.json())))
                  .toList());
      view = current;
    }
    return current.decisions().stream();
  }
}
