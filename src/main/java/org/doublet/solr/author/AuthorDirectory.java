package org.doublet.solr.author;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.author.Author;
import org.doublet.author.AuthorModel;
import org.doublet.author.AuthorName;
import org.doublet.author.AuthorRuling;
import org.doublet.author.Paper;
import org.doublet.author.ResolvedAuthors;
import org.doublet.author.Signature;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.profile.Profile;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;

/**
 * Who is who in the whole collection, worked out a block at a time when asked. Like groups, people
 * do not depend on who asks: {@link VisibleAuthors} applies a caller's filters afterwards.
 */
final class AuthorDirectory {
  /** A block with more records is resolved in parts. */
  static final int CROWDED = 2000;

  static final int MOST_RECORDS = 10_000;

  private static final int CACHED_RECORDS = 25_000;

  /** In SolrCloud, a new affiliation on another shard changes nothing that a key holds. */
  private static final Duration FRESH = Duration.ofMinutes(1);

  private final SolrCore core;
  private final Profile profile;
  private final RecordReader records;
  private final GroupService service;

  private final Supplier<AuthorModel> model;
  private final StoredAuthorDecisions decisions;
  private final Cache<Key, Resolved> cache =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_RECORDS)
          .<Key, Resolved>weigher((key, resolved) -> 1 + resolved.records())
          .expireAfterWrite(FRESH)
          .executor(Runnable::run)
          .build();

  /**
   * The people of a block, and of the blocks that curators have tied to it.
   *
   * @param limit says what was left out, if a limit was reached
   */
  record Resolved(ResolvedAuthors people, int records, Optional<String> limit) {}

  private record Key(
      Set<NameBlock> blocks, long groups, long searcher, List<AuthorRuling> rulings) {}

  AuthorDirectory(
      SolrCore core,
      Profile profile,
      RecordReader records,
      GroupService service,
      Supplier<AuthorModel> model,
      StoredAuthorDecisions decisions) {
    this.core = core;
    this.profile = profile;
    this.records = records;
    this.service = service;

    this.model = model;
    this.decisions = decisions;
  }

  AuthorModel model() {
    return model.get();
  }

  Resolved around(AuthorName name) {
    Set<NameBlock> blocks = new HashSet<>();
    for (Deque<AuthorName> open = new ArrayDeque<>(List.of(name)); !open.isEmpty(); ) {
      AuthorName next = open.remove();
      if (blocks.stream().noneMatch(block -> block.holds(next))) {
        NameBlock block = blockOf(next);
        blocks.add(block);
        open.addAll(decisions.joinedWith(block));
      }
    }
    List<AuthorRuling> rulings = decisions.rulingsOn(blocks);
    try (GroupsSnapshot groups = service.current()) {
      long searcher = core.withSearcher(SolrIndexSearcher::getOpenNanoTime);
      return cache.get(
          new Key(blocks, groups.stamp(), searcher, rulings), key -> resolve(key, groups));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whoever holds the signature that an id names. */
  Author author(String id) {
    return Signature.parse(id)
        .flatMap(signature -> around(signature.name()).people().holder(signature))
        .orElseThrow(() -> unknown(id));
  }

  static IllegalArgumentException unknown(String id) {
    return new IllegalArgumentException(
        "unknown author id '" + id + "': /dedup/authors?name=... lists the ids behind a name");
  }

  private NameBlock blockOf(AuthorName name) {
    NameBlock whole = NameBlock.around(name);
    return name.given().isEmpty() || everything().count(whole.query()) <= CROWDED
        ? whole
        : NameBlock.partAround(name);
  }

  private Resolved resolve(Key key, GroupsSnapshot groups) {
    Predicate<AuthorName> wanted =
        name -> key.blocks().stream().anyMatch(block -> block.holds(name));
    Map<String, Paper> papers = new HashMap<>();
    Set<String> limits = new TreeSet<>();
    for (NameBlock block : key.blocks()) {
      boolean cut = everything().count(block.query()) > MOST_RECORDS;
      List<Paper> found =
          cut
              ? everything().first(block.query(), MOST_RECORDS, wanted)
              : everything().all(block.query(), wanted);
      found.forEach(paper -> papers.put(paper.id(), paper));
      if (cut) {
        limits.add("Only the first " + MOST_RECORDS + " records with this name were read.");
      }
      if (!block.whole()) {
        limits.add(
            "Over "
                + CROWDED
                + " records share this family name and initial, so initials were not matched with given names.");
      }
    }
    return new Resolved(
        ResolvedAuthors.resolve(
            model(), papers.values(), wanted, works(groups, papers.keySet()), key.rulings()),
        papers.size(),
        limits.stream().reduce((first, second) -> first + " " + second));
  }

  /** Names each publication after the first record of its group. */
  private static UnaryOperator<String> works(GroupsSnapshot groups, Set<String> ids) {
    Grouping grouping = groups.grouping();
    Corpus.Reader reader = groups.corpus().reader();
    Map<String, String> works = new HashMap<>();
    groups
        .corpus()
        .find(ids)
        .forEach(
            (id, doc) -> {
              int group = grouping.groupOf(doc);
              if (group != Grouping.ALONE) {
                works.put(id, reader.entry(grouping.docAt(grouping.start(group))).id());
              }
            });
    return id -> works.getOrDefault(id, id);
  }

  private PaperSearch everything() {
    return papersIn(records);
  }

  PaperSearch papersIn(RecordReader visible) {
    return new PaperSearch(profile, core.getLatestSchema(), visible);
  }
}
