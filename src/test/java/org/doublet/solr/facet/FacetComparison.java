package org.doublet.solr.facet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.doublet.solr.search.RandomLibrary;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Reply;

/**
 * Sends random classic facets to a stock Solr that holds each work once, and to a Solr with the
 * plugin that holds copies of them. Counted by group, the answers must be the same.
 */
final class FacetComparison {
  /** The values to try for each option. Those that name a facet are made from the field. */
  static final Map<String, List<String>> OPTIONS =
      """
      facet.method=enum|fc|fcs|uif
      facet.offset=1|3|50
      facet.limit=0|1|2|3|-1
      facet.mincount=0|1|2|7
      facet.zeros=false
      facet.missing=true
      facet.sort=count|index|true|false
      facet.prefix=|a|A|Ω|zz
      facet.contains=b|B|SSE|i|έγα 𠮷
      facet.contains.ignoreCase=true
      facet.matches=.*[a本].*|(?i)a.*
      facet.excludeTerms=ab,cd|Straße\\, Ost,true
      facet.exists=true
      facet.enum.cache.minDf=5
      facet.threads=-1|2
      facet.overrequest=0
      facet.overrequest.count=0
      facet.overrequest.ratio=1
      facet.pivot.mincount=0|2|4
      facet.range.hardend=true
      facet.range.other=all|before|between|after|none
      facet.range.include=lower|upper|edge|outer|all
      facet.range.method=dv|filter
      facet.heatmap.format=png|ints2D
      facet.heatmap.geom=["-90 -45" TO "100 50"]
      facet.heatmap.gridLevel=1
      facet.heatmap.distErrPct=0.5
      facet.heatmap.distErr=5000
      facet.heatmap.maxCells=5000
      """
          .lines()
          .map(line -> line.split("=", 2))
          .collect(
              Collectors.toMap(
                  line -> line[0],
                  line -> List.of(line[1].split("\\|", -1)),
                  (a, b) -> a,
                  TreeMap::new));

  private static final List<String> SEARCHES =
      List.of(
          "q=*:*",
          "q=*:*&fq={!tag=t}rank_i:[2 TO 6]",
          "q=tidal comet&fq={!tag=t}source:(north south)",
          "q={!tag=t}harbour&fq={!frange l=2 cache=false cost=200}rank_i",
          "q=serial_i:300",
          "q=nothing");

  private static final int WORKS = 50;

  private final Http plugin;
  private final Http stock;
  private final boolean sharded;
  private final Random random = new Random(1);

  /** Fills both. */
  FacetComparison(Http plugin, Http stock, boolean sharded) {
    this.plugin = plugin;
    this.stock = stock;
    this.sharded = sharded;
    RandomLibrary library = new RandomLibrary(9, 1_000_000);
    List<Map<String, Object>> works = new ArrayList<>();
    List<Map<String, Object>> copies = new ArrayList<>();
    for (int i = 0; i < WORKS; i++) {
      Map<String, Object> work = library.record("w" + i + "!0");
      work.put("serial_i", 100 * i);
      for (TypedField field : TypedField.ALL) {
        if (!field.values().isEmpty() && random.nextInt(5) > 0) {
          work.put(field.name(), field.multi() ? someOf(field.values()) : pick(field.values()));
        }
      }
      works.add(work);
      for (int copy = random.nextInt(5); copy > 0; copy--) {
        copies.add(copyOf(work, i, copy));
      }
    }
    stock.index(works);
    // Several segments, in which a head is as often a copy as the whole record.
    plugin.index(copies.subList(0, WORKS));
    plugin.index(works);
    plugin.index(copies.subList(WORKS, copies.size()));
    assertThat(plugin.awaitSettled().get("duplicates").asInt()).isEqualTo(copies.size());
  }

  /** A thin copy lacks some values. One that is away may be on another shard than its work. */
  private Map<String, Object> copyOf(Map<String, Object> work, int number, int serial) {
    Map<String, Object> copy = new HashMap<>(work);
    boolean away = random.nextInt(3) > 0;
    boolean thin = random.nextInt(3) == 0;
    copy.put("id", (away ? "c" + number + "-" : "w" + number + "!") + serial);
    copy.put("copy_ss", List.of(away ? "away" : "near", thin ? "thin" : "whole"));
    for (TypedField field : thin ? TypedField.ALL : List.<TypedField>of()) {
      if (copy.get(field.name()) instanceof List<?> values) {
        copy.put(field.name(), pick(values));
      } else if (random.nextBoolean()) {
        copy.remove(field.name());
      }
    }
    return copy;
  }

  void run(int searchesByField) {
    List<String> faults = new ArrayList<>();
    int answered = 0;
    for (TypedField field : TypedField.ALL) {
      for (int i = 0; i < searchesByField; i++) {
        String mix = pick(SEARCHES) + "&rows=0&facet=true&" + facet(field) + options(field);
        mix = sharded ? withoutRaces(mix) : mix;
        String[] params = split(mix + copiesFor(mix));
        // The one deliberate difference: uif gives these dates in Java's spelling, and we use fc.
        boolean dates = field.name().startsWith("TrieDate");
        Reply expected =
            stock.tryGet("/select", dates ? split(mix.replace("=uif", "=fc")) : params);
        // Solr itself breaks on some mixes.
        if (expected.status() < 500) {
          answered += expected.status() == 200 ? 1 : 0;
          Reply actual = plugin.tryGet("/select?dedup=auto", params);
          if (!comparable(actual).equals(comparable(expected))) {
            faults.add(
                "%n%s (%s)%n  stock  %s%n  plugin %s %s"
                    .formatted(
                        mix,
                        field.declaration(),
                        comparable(expected),
                        comparable(actual),
                        actual.status() == 200 ? "" : actual.error()));
          }
        }
      }
    }
    assertThat(faults).isEmpty();
    assertThat(answered).isGreaterThan(TypedField.ALL.size() * searchesByField / 2);
  }

  private static String[] split(String mix) {
    return Arrays.stream(mix.split("&", -1))
        .flatMap(param -> Arrays.stream(param.split("=", 2)))
        .toArray(String[]::new);
  }

  /**
   * In two cases Solr's answer depends on which shard answers first. It does not sort a pivot under
   * the sorts' old names. And it keeps only the first shard's ranges, which a field's own mincount
   * has thinned if the facet has local parameters.
   */
  private static String withoutRaces(String mix) {
    String sorted =
        mix.contains("facet.pivot=")
            ? mix.replace("sort=true", "sort=count").replace("sort=false", "sort=index")
            : mix;
    return mix.contains("facet.range=")
        ? sorted.replaceAll("f\\.\\w+\\.facet.mincount", "facet.mincount")
        : sorted;
  }

  /** Leaves out the copies that rightly change an answer. */
  private String copiesFor(String mix) {
    // A group counts as missing if any member lacks the value, and a heatmap sees the heads.
    String thin = mix.contains("missing") || mix.contains("heatmap=") ? "&fq=-copy_ss:thin" : "";
    // Solr's top terms are a guess under these options, which depends on where the records are.
    boolean guessed =
        mix.matches(".*(overrequest\\.|mincount=[2-9]|pivot.mincount=0|pivot=\\{!key).*");
    return thin + (sharded && guessed ? "&fq=-copy_ss:away" : "");
  }

  private String facet(TypedField field) {
    List<String> values = field.values().isEmpty() ? List.of("1") : field.values();
    String name = field.name();
    String first = values.get(0);
    String last = values.get(values.size() - 1);
    String local = pick(List.of("", "", "ex=t ", "key=k ex=t,unused "));
    String range =
        "facet.range={!tag=r %s}%s&facet.range.start=%s&facet.range.end=%s&facet.range.gap=%s"
            .formatted(local, name, first, last, field.gap());
    String query = "facet.query={!tag=q %stype=field f=%s}%s".formatted(local, name, pick(values));
    return switch (random.nextInt(12)) {
      case 0 -> query + "&facet.query=-rank_i:3";
      case 1, 2 -> field.gap().isEmpty() ? "facet.heatmap={!" + local + "}" + name : range;
      case 3 ->
          "facet.interval={!%s}%s&facet.interval.set=(%3$s,*]&facet.interval.set={!key=low}[*,%3$s]&facet.interval.set=[%4$s,%5$s)"
              .formatted(local, name, escaped(pick(values)), escaped(first), escaped(last));
      case 4 ->
          "facet.field={!%sterms=$t}%s&t=%s,%s"
              .formatted(local, name, escaped(last), escaped(first));
      case 5 -> "facet.pivot={!%s}%s,shelf_s".formatted(local, name);
      case 6 ->
          "facet.pivot={!%squery=q range=r}branch_ss,%s&%s%s"
              .formatted(local, name, query, field.gap().isEmpty() ? "" : "&" + range);
      case 7 ->
          "facet.field={!%sfacet.limit=2 facet.sort=%s}%s"
              .formatted(local, sharded ? "count" : "index", name);
      default -> "facet.field=" + (local.isEmpty() ? "" : "{!" + local + "}") + name;
    };
  }

  private String options(TypedField field) {
    StringBuilder options = new StringBuilder();
    OPTIONS.forEach(
        (name, values) -> {
          if (random.nextInt(name.matches(".*(method|limit|mincount|sort)") ? 3 : 9) == 0) {
            options.append(random.nextInt(4) == 0 ? "&f." + field.name() + "." : "&");
            options.append(name).append('=').append(pick(values));
          }
        });
    return options.toString();
  }

  private static String escaped(String value) {
    return value.replace(",", "\\,");
  }

  private static Object comparable(Reply reply) {
    return reply.status() == 200
        ? List.of(reply.json().path("facet_counts"), reply.json().at("/responseHeader/warnings"))
        : reply.status();
  }

  private List<String> someOf(List<String> values) {
    return List.of(pick(values), pick(values), pick(values));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
