package org.doublet.solr.author;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.doublet.author.Author;
import org.doublet.author.AuthorLikeness;
import org.doublet.author.AuthorSummary;
import org.doublet.solr.api.RouteCall;

/** Answers one {@code GET /dedup/authors}. */
final class AuthorQueries {
  private static final int ROWS = 10;
  private static final int MOST_ROWS = 100;
  private static final int LISTED = 10;

  private final RouteCall call;
  private final SolrParams params;
  private final VisibleAuthors lookup;
  private final AuthorMatcher matches;

  AuthorQueries(RouteCall call, VisibleAuthors lookup, StoredAuthorDecisions decisions) {
    this.call = call;
    this.params = call.params();
    this.lookup = lookup;
    this.matches = new AuthorMatcher(lookup, decisions);
  }

  void answer() {
    if (asks("suggest")) {
      suggest(about("suggest"));
    } else if (asks("duplicates")) {
      rank(about("duplicates"), "confidence", matches::duplicates);
    } else if (asks("similar")) {
      rank(about("similar"), "similarity", matches::similar);
    } else if (asks("compare")) {
      compare(about("compare"), params.required().get("with"));
    } else if (asks("author")) {
      call.reply("authors", List.of(describe(lookup.author(params.get("author")))));
    } else if (asks("name")) {
      list(params.get("name"));
    } else {
      throw new IllegalArgumentException(
          "give one of name, author, suggest, duplicates, similar or compare");
    }
  }

  private boolean asks(String question) {
    return params.get(question) != null && !params.get(question).equals("false");
  }

  /** {@code similar=WHO} may also be written {@code name=WHO&similar=true}. */
  private String about(String question) {
    String who = params.get(question);
    return who.equals("true") ? params.get("author", params.get("name", who)) : who;
  }

  private void list(String name) {
    VisibleAuthors.Behind behind = lookup.bearing(name);
    call.reply("complete", behind.limit().isEmpty());
    behind.limit().ifPresent(limit -> call.reply("limit", limit));
    call.reply("authors", behind.authors().stream().map(this::describe).toList());
    if (behind.authors().isEmpty()) {
      suggest(name);
    }
  }

  private void suggest(String typed) {
    call.reply("suggestions", new NameSuggester(lookup.papers()).suggest(typed, rows()));
  }

  private void rank(
      String who, String measure, BiFunction<Author, Integer, List<AuthorMatcher.Match>> finder) {
    Author subject = lookup.subject(who, params);
    List<Map<String, Object>> authors = new ArrayList<>();
    for (AuthorMatcher.Match match : finder.apply(subject, rows())) {
      Map<String, Object> author = describe(match.author());
      author.put(measure, rounded(match.score()));
      authors.add(author);
    }
    call.reply("subject", describe(subject));
    call.reply("authors", authors);
  }

  private void compare(String who, String with) {
    Author first = lookup.subject(who, params);
    Author second = lookup.subject(with, new ModifiableSolrParams());
    call.reply("authors", List.of(describe(first), describe(second)));
    call.reply("confidence", rounded(matches.confidence(first, second)));
    call.reply("similarity", rounded(AuthorLikeness.of(first, second)));
    call.reply("shared", interests(portrait(first).sharedWith(portrait(second))));
  }

  private Map<String, Object> describe(Author author) {
    AuthorSummary portrait = portrait(author);
    boolean indexed = VisibleAuthors.isIndexed(author);
    Map<String, Object> json = new LinkedHashMap<>();
    if (indexed) {
      json.put("author", author.anchor().id());
    }
    json.put("name", portrait.name());
    json.put("names", portrait.names());
    json.put("records", indexed ? author.records() : List.of());
    json.put("papers", indexed ? author.papers() : 0);
    if (!portrait.years().isEmpty()) {
      json.put("firstYear", portrait.years().get(0));
      json.put("lastYear", portrait.years().get(1));
    }
    json.putAll(interests(portrait));
    return json;
  }

  private static Map<String, Object> interests(AuthorSummary portrait) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("affiliations", top(portrait.affiliations()));
    json.put("coauthors", top(portrait.coauthors()));
    json.put("venues", top(portrait.venues()));
    json.put("topics", top(portrait.topics()));
    return json;
  }

  private static List<String> top(List<String> values) {
    return values.subList(0, Math.min(LISTED, values.size()));
  }

  private AuthorSummary portrait(Author author) {
    return AuthorSummary.of(author, lookup.directory().model());
  }

  private int rows() {
    return call.options().whole("rows", 1, MOST_ROWS, ROWS);
  }

  private static double rounded(double score) {
    return Math.round(score * 1e4) / 1e4;
  }
}
