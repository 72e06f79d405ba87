package org.doublet.author;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.doublet.profile.Role;
import org.doublet.score.Forest;
import org.doublet.score.feature.NameFit;

/** The forest that judges two authors, with the term frequencies that it was trained under. */
public final class AuthorModel {
  /** The confidence at which two authors become one. */
  static final double THRESHOLD = 0.5;

  private static final int FORMAT = 1;
  private static final String SHIPPED = "authors.json.gz";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Set by hand, as the training data has no misspelt names: they need five times the odds. */
  private static final double SLIP_PENALTY = Math.log(5);

  private final Forest forest;
  private final TermRarity rarity;

  AuthorModel(Forest forest, TermRarity rarity) {
    this.forest = forest;
    this.rarity = rarity;
  }

  /** The model in the jar. */
  public static AuthorModel shipped() {
    try (InputStream in = AuthorModel.class.getResourceAsStream(SHIPPED)) {
      return read(Objects.requireNonNull(in, SHIPPED));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static AuthorModel read(InputStream in) throws IOException {
    JsonNode json = JSON.readTree(new GZIPInputStream(in));
    if (json.path("format").asInt() != FORMAT) {
      throw new IllegalArgumentException(
          "the author model has format "
              + json.get("format")
              + ", but this version reads only "
              + FORMAT);
    }
    Map<ClueKind, Map<String, Integer>> users = new EnumMap<>(ClueKind.class);
    for (ClueKind clue : ClueKind.ALL) {
      Map<String, Integer> counts = new HashMap<>();
      JsonNode table = json.path("users").path(clue.label());
      table.fieldNames().forEachRemaining(term -> counts.put(term, table.path(term).asInt(1)));
      users.put(clue, counts);
    }
    return new AuthorModel(
        Forest.fromJson(json.path("forest"), AuthorFeatures.names()),
        new TermRarity(json.path("people").asInt(), users));
  }

  /** Writes the model as gzipped JSON, and closes the stream. */
  public void write(OutputStream out) throws IOException {
    ObjectNode json = JSON.createObjectNode().put("format", FORMAT).put("people", rarity.people());
    ObjectNode users = json.putObject("users");
    rarity.users().forEach((clue, counts) -> users.putPOJO(clue.label(), new TreeMap<>(counts)));
    json.set("forest", forest.toJson(AuthorFeatures.names()));
    JSON.writeValue(new GZIPOutputStream(out), json);
  }

  /** Takes one name on one or more papers, which need not be in any collection, for one person. */
  public Author authorOf(List<Paper> papers, AuthorName name) {
    return Author.joining(
        papers.stream()
            .map(paper -> new Authorship(paper.id(), List.of(new Authorship.Copy(paper, name))))
            .map(authorship -> Author.of(authorship, rarity))
            .toList());
  }

  /** An author as known from some records and roles only; empty if no record is left. */
  public Optional<Author> restrict(Author author, Set<String> records, Set<Role> hidden) {
    if (hidden.isEmpty() && author.copies().allMatch(copy -> records.contains(copy.paper().id()))) {
      return Optional.of(author);
    }
    List<Author> parts = new ArrayList<>();
    for (Authorship whole : author.authorships()) {
      List<Authorship.Copy> copies =
          whole.copies().stream()
              .filter(copy -> records.contains(copy.paper().id()))
              .map(copy -> new Authorship.Copy(copy.paper().without(hidden), copy.name()))
              .toList();
      if (!copies.isEmpty()) {
        parts.add(Author.of(new Authorship(whole.work(), copies), rarity));
      }
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(Author.joining(parts));
  }

  TermRarity rarity() {
    return rarity;
  }

  /** The probability that a lesser author and a greater one are the same person. */
  double confidence(Author lesser, Author greater, NamesakePapers namesakes) {
    double logOdds = forest.logOdds(AuthorFeatures.of(lesser, greater, namesakes, rarity));
    NameFit fit = lesser.fit(greater);
    double confidence = Forest.sigmoid(fit.agrees() ? logOdds : logOdds - SLIP_PENALTY);
    if (fit != NameFit.DIFFERENT) {
      return confidence;
    }
    // Different names are never likelier than not to be one person: only a curator joins them.
    double alike = lesser.fullestName().similarity(greater.fullestName());
    return confidence * alike * THRESHOLD;
  }
}
