package org.doublet.solr.author;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.author.Author;
import org.doublet.author.AuthorName;
import org.doublet.author.AuthorRuling;
import org.doublet.author.Signature;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.LatestResultCache;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.store.StoredValues;

/** The stored decisions on authors, newest first. */
final class StoredAuthorDecisions {

  final StoredValues<AuthorDecision> stored;
  private final LatestResultCache<List<Known>> known = new LatestResultCache<>();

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

    Stream<Set<AuthorName>> namesTouching(NameBlock block) {
      return names.stream().filter(person -> person.stream().anyMatch(block::holds));
    }
  }

  StoredAuthorDecisions(FeedbackStore store) {
    stored = new StoredValues<>(store, "author", AuthorDecision.class);
  }

  /** Under a filter, only the decisions whose records may all be seen. */
  List<AuthorDecision> seenThrough(RecordReader records) {
    return records.visibleAmong(known().map(Known::decision).toList(), AuthorDecision::records);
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

  private Stream<Known> known() {
    Map<String, AuthorDecision> all = stored.all();
    return known
        .get(
            List.of(all),
            () -> {
              List<Known> newestFirst =
                  new ArrayList<>(all.values().stream().map(Known::of).toList());
              Collections.reverse(newestFirst);
              return newestFirst;
            })
        .stream();
  }
}
