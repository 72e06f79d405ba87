package org.doublet.solr.author;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.author.Author;
import org.doublet.author.AuthorSummary;
import org.doublet.author.Signature;
import org.doublet.input.InputReader;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.store.StoredValues;

/** Turns one curator's request into changes to the store. */
record AuthorDecisionWriter(
    VisibleAuthors lookup,
    FeedbackStore store,
    StoredValues<AuthorDecision> stored,
    String curator) {
  private static final List<String> ACTIONS = List.of("join", "split", "separate", "retract");

  /** Stores all of the decisions or none, and returns their ids. */
  List<String> accept(List<InputReader> batch) {
    List<FeedbackStore.Change> changes = batch.stream().map(this::change).toList();
    store.write(changes);
    return changes.stream().map(FeedbackStore.Change::key).toList();
  }

  private FeedbackStore.Change change(InputReader request) {
    List<String> actions = ACTIONS.stream().filter(request.keys()::contains).toList();
    if (actions.size() != 1) {
      throw new IllegalArgumentException(
          "each decision needs exactly one of " + String.join(", ", ACTIONS));
    }
    String action = actions.get(0);
    if (action.equals("retract")) {
      String id = request.raw(action).asText();
      List<AuthorDecision> named = Stream.ofNullable(stored.all().get(id)).toList();
      if (lookup.papers().records().changeableAmong(named, AuthorDecision::records).isEmpty()) {
        throw new IllegalArgumentException("unknown decision '" + id + "'");
      }
      return stored.change(id, null);
    }
    List<AuthorDecision.Party> people =
        switch (action) {
          case "join" -> List.of(party(authors(request, action)));
          case "split" ->
              split(lookup.author(request.raw(action).asText()), ids(request, "records"));
          default -> separate(authors(request, action));
        };
    AuthorDecision decision = AuthorDecision.now(action, curator, people);
    return stored.change(decision.id(), decision);
  }

  private List<AuthorDecision.Party> split(Author author, Set<String> records) {
    Set<String> own = Set.copyOf(author.records());
    for (String record : records) {
      if (!own.contains(record)) {
        throw new IllegalArgumentException(
            "record '" + record + "' is not by author '" + author.anchor().id() + "'");
      }
    }
    Set<Signature> moved = Set.copyOf(author.signaturesOn(records));
    List<Signature> kept =
        author.signatures().stream().filter(signature -> !moved.contains(signature)).toList();
    if (kept.isEmpty()) {
      throw new IllegalArgumentException(
          "a split must leave the author a paper; copies of a paper move together");
    }
    return List.of(
        AuthorDecision.Party.of(nameOf(author), kept),
        AuthorDecision.Party.of(nameOf(author), moved));
  }

  private List<AuthorDecision.Party> separate(List<Author> authors) {
    if (authors.stream().map(Author::anchor).distinct().count() < authors.size()) {
      throw new IllegalArgumentException(
          "these ids are one person's: use split, with the records to move");
    }
    return authors.stream().map(author -> party(List.of(author))).toList();
  }

  private AuthorDecision.Party party(List<Author> authors) {
    return AuthorDecision.Party.of(
        authors.stream().map(this::nameOf).distinct().collect(Collectors.joining(" = ")),
        authors.stream().flatMap(author -> author.signatures().stream()).toList());
  }

  private String nameOf(Author author) {
    return AuthorSummary.of(author, lookup.directory().model()).name();
  }

  private List<Author> authors(InputReader request, String action) {
    Set<String> ids = ids(request, action);
    if (ids.size() < 2) {
      throw new IllegalArgumentException(action + " needs two or more different author ids");
    }
    return ids.stream().map(lookup::author).toList();
  }

  private static Set<String> ids(InputReader request, String field) {
    JsonNode list = request.raw(field);
    if (!list.isArray() || list.isEmpty()) {
      throw request.wrong(field, "must be a list of ids");
    }
    Set<String> ids = new LinkedHashSet<>();
    list.forEach(id -> ids.add(id.asText()));
    return ids;
  }
}
