package org.doublet.solr;

import static org.doublet.solr.ShelfFixture.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CorePermissionsTest extends PermissionsTest {
  private static LocalSolr solr;

  @BeforeAll
  static void start() throws IOException {
    solr = LocalSolr.start(securedHome());
    fill(solr.createCore("books", filtered()));
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @Override
  Http books() {
    return solr.core("books");
  }

  @Override
  Http companion() {
    return solr.core("books_dedup");
  }

  @Override
  Http create(String name, Configset config) {
    return solr.createCore(name, config);
  }

  @Test
  void oneSettingLetsReadersVote() {
    String setting = "<lst name='access'><bool name='readersMayVote'>true</bool></lst>";
    Http open = solr.createCore("open", Configset.standard().withDedupSettings(setting));
    open.index(ShelfFixture.records());
    // Rules for a path come first, so the sample's rule for votes must go.
    JsonNode rules = solr.http().get("/admin/authorization").at("/authorization/permissions");
    solr.http().post("/admin/authorization", "{\"delete-permission\":1}");
    try {
      Map<String, Object> vote = ShelfFixture.vote("a1", "b", "w");
      open.as("reader", PASSWORD).post("/dedup/feedback", vote);
      assertRefused(open.as("reader", PASSWORD).tryPost("/dedup/decisions", vote), 403);
      assertRefused(books().as("reader", PASSWORD).tryPost("/dedup/feedback", vote), 403);
    } finally {
      solr.http().post("/admin/authorization", Map.of("set-permission", rules.get(0)));
    }
  }
}
