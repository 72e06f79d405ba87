package org.doublet.solr.author;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.doublet.author.AuthorRuling;
import org.doublet.author.Signature;

/**
 * A curator's decision as it is stored.
 *
 * @param curator empty without authentication
 */
record AuthorDecision(String action, String curator, String time, List<Party> people) {
  private static final int FORMAT = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The signatures that the decision gives to one person. */
  record Party(String name, List<String> signatures) {
    static Party of(String name, Collection<Signature> signatures) {
      return new Party(name, signatures.stream().map(Signature::id).distinct().sorted().toList());
    }
  }

  static AuthorDecision now(String action, String curator, List<Party> people) {
    return new AuthorDecision(
        action, curator, Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(), people);
  }

  static AuthorDecision fromJson(String text) {
    JsonNode json;
    try {
      json = JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("a stored author decision is not JSON", e);
    }
    if (json.path("format").asInt() != FORMAT) {
      throw new IllegalStateException(
          "a stored author decision has format "
              + json.get("format")
              + ", but this version of Doublet reads only "
              + FORMAT);
    }
    List<Party> people = new ArrayList<>();
    for (JsonNode party : json.path("people")) {
      List<String> signatures = new ArrayList<>();
      party.path("signatures").forEach(signature -> signatures.add(signature.asText()));
      people.add(new Party(party.path("name").asText(), signatures));
    }
    return new AuthorDecision(
        json.path("action").asText(),
        json.path("curator").asText(),
        json.path("time").asText(),
        people);
  }

  String toJson() {
    return describe().put("format", FORMAT).toString();
  }

  ObjectNode describe() {
    ObjectNode json =
        JSON.createObjectNode().put("action", action).put("curator", curator).put("time", time);
    for (Party party : people) {
      party
          .signatures()
          .forEach(
              json.withArray("people").addObject().put("name", party.name()).putArray("signatures")
                  ::add);
    }
    return json;
  }

  /** The same for decisions that say the same, so that sending one twice stores it once. */
  String id() {
    List<String> said =
        people.stream().map(party -> String.join("\n", party.signatures())).sorted().toList();
    return UUID.nameUUIDFromBytes(String.join("\n\n", said).getBytes(UTF_8)).toString();
  }

  AuthorRuling ruling() {
    return new AuthorRuling(
        people.stream()
            .map(
                party ->
                    party.signatures().stream()
                        .flatMap(id -> Signature.parse(id).stream())
                        .toList())
            .toList());
  }
}
