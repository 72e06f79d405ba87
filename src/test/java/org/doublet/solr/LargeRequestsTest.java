package org.doublet.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Large pages and large filters. {@link SmallHeapIT} sends larger pages to a small Solr. */
class LargeRequestsTest {
  private static final int WORKS = 60;

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();
  private static Http core;

  @BeforeAll
  static void fill() {
    core = SOLR.createCore("large", warming());
    core.index(IntStream.range(0, 2 * WORKS).mapToObj(LargeRequestsTest::bulky).toList());
  }

  static Configset warming() {
    return Configset.standard()
        .editSolrconfig(xml -> xml.replaceFirst("(?<=dedupCache.{1,99}autowarmCount=.)0", "16"));
  }

  /** Each even record and the next are copies, and each has 60 KB in a field of its own. */
  static Map<String, Object> bulky(int number) {
    Map<String, Object> record = new HashMap<>(ShelfFixture.invented("r" + number, number / 2));
    record.put("other_" + (number % 2), (number + " ").repeat(30_000).substring(0, 60_000));
    return record;
  }

  /** A filter of about 100 KB that every record passes. */
  private static String accessFilter() {
    return IntStream.range(0, 8000)
        .mapToObj(group -> "readers" + group)
        .collect(Collectors.joining(",", "{!terms f=source}open,", ""));
  }

  private static long figure(String cache, String name) {
    String key = "CACHE.searcher." + cache;
    return SOLR.http()
        .get("/admin/metrics", "prefix", key)
        .at("/metrics/solr.core.large/" + key)
        .required(name)
        .asLong();
  }

  @Test
  void aPageTooLargeToKeepSaysWhatItsPartsSay() {
    String[] search = {"q", "*:*", "sort", "id asc", "dedup", "true", "dedup.ids", "all"};
    JsonNode whole = core.select(with(search, "rows", "" + WORKS));

    assertThat(whole.at("/dedup/groups")).hasSize(WORKS);
    for (int start : new int[] {0, WORKS / 2, WORKS - 1}) {
      JsonNode part = core.select(with(search, "start", "" + start, "rows", "1"));
      JsonNode result = part.at("/response/docs/0");
      String group = "/dedup/groups/" + result.get("id").asText();
      assertThat(result.has("other_0") && result.has("other_1")).isTrue();
      assertThat(whole.at("/response/docs/" + start).equals(result)).isTrue();
      assertThat(whole.at(group).equals(part.at(group))).isTrue();
    }
  }

  @Test
  void aShardRefusesMembersThatTheCoordinatorHasNoRoomFor() {
    String heads = "." + Base64.getUrlEncoder().encodeToString("[\"r0\"]".getBytes(UTF_8));
    String[] asShard = {"q", "id:none", "isShard", "true", "dedup.shard.members", heads};

    assertThat(core.select(with(asShard, "dedup.shard.room", "1000000")).toString())
        .contains("\"r1\"");
    ShelfFixture.assertRefused(
        core.tryGet("/select", with(asShard, "dedup.shard.room", "100000")), 400, "fewer rows");
  }

  @Test
  void warmingReadsNoRecord() {
    String[] search = {
      "q", "source:open", "dedup", "auto", "rows", "100", "facet", "true", "facet.field", "year"
    };
    core.select(search);
    assertThat(figure("documentCache", "lookups")).isPositive();

    core.index(ShelfFixture.records().subList(2, 3));
    try {
      assertThat(figure("documentCache", "lookups")).isZero();
      long size = figure("dedupCache", "size");
      long hits = figure("dedupCache", "hits");
      assertThat(core.select(search).at("/response/numFound").asInt()).isEqualTo(WORKS + 1);
      assertThat(figure("dedupCache", "hits")).isGreaterThan(hits);
      assertThat(figure("dedupCache", "size")).isEqualTo(size);
    } finally {
      core.delete("b");
    }
  }

  @Test
  void theCacheWeighsItsKeys() {
    long before = figure("dedupCache", "ramBytesUsed");
    String filter = accessFilter();

    core.post("/select", Map.of("query", "*:*", "filter", filter, "limit", 0), "dedup", "true");

    assertThat(figure("dedupCache", "ramBytesUsed") - before).isGreaterThan(filter.length());
  }
}
