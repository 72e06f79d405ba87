package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.ShelfFixture.assertRefused;

import java.io.IOException;
import java.util.Map;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.doublet.tools.solr.SolrHome;
import org.doublet.tools.solr.SolrNode;
import org.junit.jupiter.api.Test;

/** User-managed replication, from a leader under Basic authentication. */
class FollowerTest {
  private static Configset following(Http leader) {
    return Configset.standard()
        .withDedupSettings("<lst name='store'><int name='pollSeconds'>1</int></lst>")
        .addToSolrconfig(
            """
            <requestHandler name="/replication" class="solr.ReplicationHandler">
              <lst name="follower">
                <str name="leaderUrl">%s/replication</str>
                <str name="pollInterval">00:00:01</str>
                <str name="httpBasicAuthUser">follower</str>
                <str name="httpBasicAuthPassword">%s</str>
              </lst>
            </requestHandler>
            """
                .formatted(leader.url(), PermissionsTest.PASSWORD));
  }

  private static SolrHome allowing(SolrNode leader) {
    return SolrHome.temporary()
        .withFile(
            "solr.xml", "<solr><str name='allowUrls'>" + leader.http().url() + "</str></solr>");
  }

  @Test
  void aFollowerCopiesFeedbackAndCanTakeOver() throws IOException {
    try (LocalSolr first = LocalSolr.start(PermissionsTest.securedHome());
        LocalSolr second = LocalSolr.start(allowing(first))) {
      Http leader = first.createCore("books");
      leader.index(ShelfFixture.records());
      ShelfFixture.decide(leader, "a1", "a2", false);
      Http follower = second.createCore("copy", following(leader));
      ShelfFixture.await("the index", () -> Json.ids(follower.select("q", "*:*")).size() == 4);
      assertThat(ShelfFixture.works(follower)).isEqualTo(4);

      leader.post("/dedup/models", Map.of("activate", "weighted"));
      ShelfFixture.decide(leader, "b", "c", true);
      ShelfFixture.await("the decision", () -> ShelfFixture.works(follower) == 3);
      assertThat(ShelfFixture.activeModel(follower)).isEqualTo("weighted");
      assertRefused(
          follower.tryPost("/dedup/feedback", ShelfFixture.vote("a1", "b", "w")),
          409,
          leader.url());
      assertRefused(
          follower.tryPost("/dedup/train", ShelfFixture.training("forest", 40)), 409, leader.url());

      // As after a restore, the leader's log becomes shorter.
      first.core("books_dedup").delete(leader.get("/dedup/status").at("/store/writes").asText());
      ShelfFixture.await("the shorter log", () -> ShelfFixture.works(follower) == 4);
      // A leader that has lost everything does not take the last copy with it.
      first.core("books_dedup").deleteAll();
      ShelfFixture.await(
          "a warning", () -> problem(follower).contains("holds feedback that the leader"));

      first.stop();
      second.reload("copy");
      assertThat(ShelfFixture.count(follower, "decisions")).isEqualTo(1);
      Http late = second.createCore("late", following(leader));
      assertRefused(late.tryGet("/dedup/decisions"), 503, "did not answer");

      second.reload("copy", Configset.standard());
      ShelfFixture.decide(follower, "b", "c", true);
      assertThat(ShelfFixture.works(follower)).isEqualTo(3);
    }
  }

  private static String problem(Http core) {
    Reply status = core.tryGet("/dedup/status");
    return status.orThrow().json().at("/store/problem").asText();
  }
}
