package org.doublet.solr.author;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.doublet.author.AuthorRuling;
import org.doublet.author.Signature;

/**
 * A curator's decision as it is stored. The names of its components are part of the format.
 *
 * @param curator empty without authentication
 */
record AuthorDecision(String action, String curator, String time, List<Party> people) {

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

  ObjectNode describe() {
    return JSON.valueToTree(this);
  }

  /** The same for decisions that say the same, so that sending one twice stores it once. */
  String id() {
    List<String> said =
        people.stream().map(party -> String.join("\n", party.signatures())).sorted().toList();
    return UUID.nameUUIDFromBytes(String.join("\n\n", said).getBytes(UTF_8)).toString();
  }

  List<String> records() {
    return ruling().people().stream().flatMap(List::stream).map(Signature::record).toList();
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
