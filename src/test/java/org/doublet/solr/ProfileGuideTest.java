package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Runs the profile in docs/profile.md as it is printed there. */
class ProfileGuideTest {
  private static final LocalSolr SOLR = LocalSolr.start();

  @AfterAll
  static void stop() {
    SOLR.close();
  }

  @Test
  void mapsAnAdminsOwnFields() throws IOException {
    Http core = SOLR.createCore("own", Configset.standard().withDedupSettings(example()));
    core.index(
        """
        [{"id":"a","headline_t":"Sleep duration and recall in shift workers","creator_ss":["Petrakis EM"],
          "year":"2011","pmid_s":"2101","subject_ss":["sleep"],"source":"pubmed","abstract":"The longer text."},
         {"id":"b","headline_t":"Sleep Duration and Recall in Shift-Workers.","creator_ss":["Eleni Petrakis"],
          "year":"2011","pmid_s":"2101","subject_ss":["memory"],"source":"publisher","abstract":"Short."}]
        """);
    JsonNode docs = core.select("q", "*:*", "dedup", "true", "sort", "id asc").at("/response/docs");
    assertThat(docs).hasSize(1);
    assertThat(docs.get(0).get("abstract").asText()).isEqualTo("Short.");
    assertThat(Json.texts(docs.get(0).get("subject_ss"))).containsExactly("sleep", "memory");
  }

  private static String example() throws IOException {
    String guide = Files.readString(Path.of("docs/profile.md"));
    return guide.substring(
        guide.indexOf("<lst name=\"profile\">"), guide.indexOf("</searchComponent>"));
  }
}
