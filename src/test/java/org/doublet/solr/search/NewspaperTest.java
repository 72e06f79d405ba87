package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.Test;

/**
 * The shipped newspaper profile: no bibliographic field, no training, and merge rules of its own.
 */
class NewspaperTest {
  private static Map<String, Object> story(
      String id, int submitted, String headline, Object... other) {
    Map<String, Object> story = new HashMap<>();
    story.put("id", id);
    story.put("newspaper_s", "Toledo Blade");
    story.put("date_s", "1938-11-11");
    story.put("headline_t", headline);
    story.put("state_s", "OH");
    story.put("city_s", "Toledo");
    story.put("page_i", 1);
    story.put("contributors_ss", List.of("volunteer " + id));
    story.put("submitted_dt", submitted + "-01-01T00:00:00Z");
    for (int i = 0; i < other.length; i += 2) {
      story.put((String) other[i], other[i + 1]);
    }
    return story;
  }

  @Test
  void theOldestRecordLeadsAndEveryContributorIsCredited() throws IOException {
    String profile = Files.readString(Path.of("solr-config/profiles/newspapers.xml"));
    try (LocalSolr solr = LocalSolr.start()) {
      Http core = solr.createCore("news", Configset.standard().withDedupSettings(profile));
      core.index(
          List.of(
              story("a", 2019, "Harbour strike ends"),
              story("b", 2016, "Harbor Strike Ends", "newspaper_s", " toledo blade"),
              story("c", 2018, " HARBOUR STRIKE ENDS "),
              story(
                  "other story",
                  2017,
                  "Harbour strike ends",
                  "subheadline_t",
                  "Prices fall at market"),
              story("other page", 2017, "Harbour strike ends", "page_i", 7),
              story("other day", 2017, "Harbour strike ends", "date_s", "1938-11-12")));

      JsonNode answer = core.select("q", "*:*", "dedup", "true", "sort", "id asc");

      assertThat(Json.ids(answer)).containsExactly("b", "other day", "other page", "other story");
      assertThat(Json.texts(answer.at("/response/docs/0/contributors_ss")))
          .containsExactly("volunteer b", "volunteer a", "volunteer c");
      assertThat(Json.texts(answer.at("/dedup/groups/b/unions/contributors_ss")))
          .containsExactly("b", "a", "c");
    }
  }
}
