package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Reply;

/** Sends random mixes of Solr's parameters to a Solr with the plugin and to one without. */
final class StockComparison {
  /** No two are duplicates. */
  static final List<Map<String, Object>> RECORDS = SolrFeatureFixture.records(9, 1_000_000, 90);

  private static final List<String> QUERIES =
      List.of(
          "q=*:*",
          "q=tidal",
          "q=tidal comet",
          "q=-tidal",
          "q=nothing",
          "q=glaceir pollen",
          "q=\"tidal lichen\"~5",
          "q=tid*",
          "q={!func}rank_i",
          "q=tidal enzyme&defType=edismax&qf=title^2 abstract&pf=title&bf=rank_i",
          "defType=dismax&q.alt=*:*",
          "q={!knn f=vector topK=12}[0.2,0.7]",
          "q={!tag=main}harbour",
          "q={!mlt qf=title mintf=1 mindf=1}r3",
          "json={query:{bool:{must:tidal,must_not:comet}}}");

  /**
   * Each line is one choice; a mix takes each with some chance. Each mincount is for one facet: on
   * shards Solr applies a shared one to ranges and queries, and to the wrong counts. It also
   * ignores a facet.sort in local parameters there.
   */
  private static final List<String> FEATURES =
      """
      fq={!tag=t}source:(north south)
      fq=-shelf_s:"shelf 1"&fq=
      fq={!frange l=2 cache=false cost=200}rank_i
      fq={!collapse field=shelf_s nullPolicy=expand sort='rank_i desc,id asc'}&expand=true&expand.sort=id asc
      json.filter=rank_i:[1 TO *]
      start=7
      rows=0
      fl=id,score,t:title,twice:product(rank_i,2),[value v=x],*_s
      fl=id
      hl=true&hl.fl=title
      rq={!rerank reRankQuery=$serial reRankDocs=200}&serial={!func}serial_i
      stats=true&stats.field={!ex=t min=true max=true count=true sum=true}rank_i
      facet=true&facet.field={!ex=t,main}source&facet.field=branch_ss&facet.missing=true&f.source.facet.mincount=1&f.branch_ss.facet.mincount=1
      facet=true&facet.field=volume&f.volume.facet.limit=2&f.volume.facet.offset=1&f.volume.facet.sort=index&facet.field=year&f.year.facet.exists=true&f.year.facet.sort=index
      facet=true&facet.field={!key=p facet.prefix='branch 1' facet.excludeTerms='branch 10'}branch_ss&facet.field={!facet.limit=-1 facet.mincount=1}added_dt&f.added_dt.facet.sort=index
      facet=true&facet.query={!ex=t tag=q}rank_i:[3 TO 5]&facet.query=nothing
      facet=true&facet.range={!tag=r}added_dt&f.added_dt.facet.range.start=2020-06-01T00:00:00Z&f.added_dt.facet.range.end=2023-01-01T00:00:00Z&f.added_dt.facet.range.gap=+1YEAR&facet.range.other=all
      facet=true&facet.interval=price_d&facet.interval.set=[0,1)&facet.interval.set={!key=dear}(1,*]
      facet=true&facet.pivot={!query=q range=r}source,shelf_s&facet.pivot={!ex=t key=ranks}rank_i
      json.facet={top:'max(rank_i)',r:{type:range,field:rank_i,start:0,end:9,gap:3,facet:{s:{terms:source}}},s:{type:terms,field:shelf_s,sort:'a desc',missing:true,allBuckets:true,numBuckets:true,excludeTags:t,facet:{a:'sum(rank_i)'}}}
      spellcheck=true&spellcheck.maxResultsForSuggest=0.3&spellcheck.extendedResults=true
      spellcheck=true&spellcheck.collate=true&spellcheck.maxCollationTries=3&spellcheck.collateExtendedResults=true
      elevateIds=r5,r8&excludeIds=r2
      mlt=true&mlt.fl=title&mlt.mintf=1&mlt.mindf=1&mlt.count=100
      terms=true&terms.fl=source
      timeAllowed=60000
      distrib.singlePass=true
      """
          .lines()
          .toList();

  private final Http plugin;
  private final Http stock;
  private final boolean sharded;
  private final Random random;
  private final RandomLibrary sorts;

  StockComparison(Http plugin, Http stock, boolean sharded, long seed) {
    this.sharded = sharded;
    this.plugin = plugin;
    this.stock = stock;
    random = new Random(seed);
    sorts = new RandomLibrary(seed, 1);
  }

  void run(int searches) {
    SoftAssertions all = new SoftAssertions();
    int answered = 0;
    for (int i = 0; i < searches; i++) {
      String features =
          FEATURES.stream()
              .filter(feature -> random.nextInt(6) == 0)
              .map(feature -> "&" + feature)
              .collect(Collectors.joining());
      // Solr merges shards by the sort, and trusts each shard's own order. After reranking, the two
      // agree only if the sort is by score, and else the page depends on which shard answers first.
      String sort = sharded && features.contains("&rq=") ? "score desc" : sorts.sort();
      String mix = QUERIES.get(i % QUERIES.size()) + "&sort=" + sort + features;
      String[] params =
          Arrays.stream(mix.split("&"))
              .flatMap(param -> Arrays.stream(param.split("=", 2)))
              .toArray(String[]::new);
      Reply expected = stock.tryGet("/select", params);
      // Solr itself fails on some mixes.
      if (expected.status() == 200) {
        answered++;
        for (String[] mode :
            List.of(
                new String[0], new String[] {"dedup", "true"}, new String[] {"dedup", "auto"})) {
          Reply actual = plugin.tryGet("/select", with(params, mode));
          all.assertThat(actual.status())
              .as("%s %s: %s", List.of(mode), mix, actual.body())
              .isEqualTo(200);
          // On shards Solr lists an elevated record as similar to itself, and dedup never does.
          boolean elevatesSeed = sharded && mode.length > 0 && mix.contains("elevateIds");
          List<String> ignored = elevatesSeed ? List.of("moreLikeThis") : List.of();
          JsonNode wanted = comparable(expected).without(ignored);
          JsonNode given = comparable(actual).without(ignored);
          all.assertThat((Iterable<String>) given::fieldNames)
              .as("%s %s", List.of(mode), mix)
              .containsExactlyInAnyOrderElementsOf(wanted::fieldNames);
          wanted
              .fieldNames()
              .forEachRemaining(
                  part ->
                      all.assertThat((Object) given.get(part))
                          .as("%s of %s %s", part, List.of(mode), mix)
                          .isEqualTo(wanted.get(part)));
        }
      }
    }
    all.assertAll();
    assertThat(answered).isGreaterThan(searches * 2 / 3);
  }

  /** On shards Solr repeats a key for each shard that has it, in the order of their answers. */
  private static JsonNode expandedGroups(Reply reply) {
    List<JsonNode> groups = new ArrayList<>();
    try (JsonParser keys =
        new FilteringParserDelegate(
            new ObjectMapper().createParser(reply.body()),
            new JsonPointerBasedFilter("/expanded"),
            TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
            false)) {
      keys.nextToken();
      while (keys.nextToken() == JsonToken.FIELD_NAME) {
        ObjectNode group = JsonNodeFactory.instance.objectNode();
        String key = keys.currentName();
        keys.nextToken();
        groups.add(group.set(key, new ObjectMapper().readTree(keys)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    groups.sort(
        Comparator.comparing(group -> group.findValuesAsText("id") + group.fieldNames().next()));
    return JsonNodeFactory.instance.arrayNode().addAll(groups);
  }

  private static ObjectNode comparable(Reply reply) {
    ObjectNode answer = ((ObjectNode) reply.json()).without(List.of("responseHeader", "dedup"));
    if (answer.has("expanded")) {
      answer.set("expanded", expandedGroups(reply));
    }
    answer
        .findParents("_version_")
        .forEach(record -> ((ObjectNode) record).remove(List.of("_version_", "dedup_bibkey")));
    return answer;
  }
}
