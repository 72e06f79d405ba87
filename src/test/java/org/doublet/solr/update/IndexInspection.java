package org.doublet.solr.update;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.doublet.group.IndexedRecord;
import org.doublet.tools.solr.Http;

/** Checks Solr's tools that read all of an index's terms. */
public final class IndexInspection {
  private IndexInspection() {}

  public static void check(Http core) {
    JsonNode keys =
        core.get("/terms?terms.fl=dedup_features&terms.limit=-1&json.nl=map")
            .at("/terms/dedup_features");
    JsonNode fields = core.get("/admin/luke?fl=*&numTerms=100000&json.nl=map").get("fields");
    assertThat(keys).isNotEmpty();
    assertThat((Object) fields.at("/dedup_features/topTerms")).isEqualTo(keys);
    assertThat(fields.at("/id/topTerms")).isNotEmpty();

    String sizes = "/segments?rawSize=true&rawSizeDetails=true&fieldInfo=true";
    Http v2 = new Http(core.url().replace("/solr/", "/solr/____v2/cores/"));
    for (JsonNode segments : List.of(core.get("/admin" + sizes), v2.get(sizes))) {
      assertThat(segments.at("/rawSize/fieldsBySize").has("dedup_features")).isTrue();
      assertThat(segments.at("/rawSize/details/terms/dedup_features/lengths_terms/max").asInt())
          .isEqualTo(IndexedRecord.KEY_BYTES);
      assertThat(segments.get("segments").findValues("dedup_features")).isNotEmpty();
    }
    assertThat(core.get("/admin/segments").has("rawSize")).isFalse();
  }
}
