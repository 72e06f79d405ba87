package org.doublet.solr.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.solr.core.SolrCore;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.FeedbackStore.Change;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CompanionStoreTest {
  private static final Configset BARE =
      Configset.of(
          """
          <config>
            <luceneMatchVersion>9.8</luceneMatchVersion>
            <schemaFactory class="ClassicIndexSchemaFactory"/>
          </config>
          """,
          """
          <schema name="bare" version="1.6">
            <fieldType name="string" class="solr.StrField"/>
            <field name="id" type="string"/>
            <uniqueKey>id</uniqueKey>
          </schema>
          """);

  private static LocalSolr solr;
  private final List<CompanionStore> opened = new ArrayList<>();

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
    solr.createCore("bare", BARE);
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @AfterEach
  void closeStores() {
    opened.forEach(CompanionStore::close);
  }

  private CompanionStore open(String name) {
    try (SolrCore core = solr.container().getCore("bare")) {
      CompanionStore store = new CompanionStore(core, Map.of("name", name, "pollSeconds", 1));
      opened.add(store);
      return store;
    }
  }

  private static void put(FeedbackStore store, String key, @Nullable String json) {
    store.write(List.of(new Change("note", key, json)));
  }

  private static Map<String, String> notes(FeedbackStore store) {
    Map<String, String> notes = new LinkedHashMap<>();
    store.all("note").forEach((key, entry) -> notes.put(key, entry.json()));
    return notes;
  }

  @Test
  void readingCreatesNoCompanion() {
    assertThat(open("unused").all("note")).isEmpty();
    assertThat(solr.container().getAllCoreNames()).doesNotContain("unused");
  }

  @Test
  void agreesWithAPlainMapOverRandomWritesFromTwoCores() {
    Random random = new Random(8);
    List<FeedbackStore> stores = List.of(open("random"), open("random"));
    Map<String, String> expected = new LinkedHashMap<>();
    List<String> keys =
        List.of("", "a b", "\"],[", "${x}", "\u0000", "\uD800", "\uD83D\uDE00", "é");
    for (int round = 0; round < 150; round++) {
      List<Change> changes = new ArrayList<>();
      for (int i = random.nextInt(4); i >= 0; i--) {
        String key = keys.get(random.nextInt(keys.size()));
        String json = random.nextInt(4) == 0 ? null : Json.write(key + round);
        changes.add(new Change("note", key, json));
        expected.remove(key);
        expected.compute(key, (k, old) -> json);
      }
      stores.get(random.nextInt(2)).write(changes);
      assertThat(notes(stores.get(random.nextInt(2)))).containsExactlyEntriesOf(expected);
    }
    assertThat(open("random").all("note")).containsExactlyEntriesOf(stores.get(0).all("note"));
    assertThat(stores.get(0).all("note").values()).map(FeedbackStore.Entry::sequence).isSorted();
  }

  @Test
  void racingFirstWritesAllLand() {
    List<CompletableFuture<Void>> writers = new ArrayList<>();
    for (String writer : List.of("a", "b", "c", "d")) {
      FeedbackStore store = open("raced");
      Runnable work = () -> IntStream.range(0, 20).forEach(i -> put(store, writer + i, "1"));
      writers.add(CompletableFuture.runAsync(work, job -> new Thread(job).start()));
    }
    writers.forEach(CompletableFuture::join);
    assertThat(open("raced").all("note")).hasSize(80);
  }

  @Test
  void aViewStaysUntilItsKindChanges() {
    FeedbackStore store = open("views");
    AtomicInteger told = new AtomicInteger();
    store.listen(() -> told.set(store.all("note").size()));
    put(store, "a", "1");
    Map<String, FeedbackStore.Entry> view = store.all("note");
    store.write(List.of(new Change("other", "a", "2")));
    assertThat(store.all("note")).isSameAs(view);
    put(store, "b", "1");
    assertThat(view).containsOnlyKeys("a");
    assertThat(told).hasValue(2);
  }

  @Test
  void anInterruptedWriterDoesNoHarm() {
    FeedbackStore store = open("interrupted");
    Thread.currentThread().interrupt();
    put(store, "a", "1");
    assertThat(Thread.interrupted()).isTrue();
    put(store, "b", "1");
    assertThat(notes(open("interrupted"))).containsOnlyKeys("a", "b");
  }

  @Test
  void holdsLargeValuesAndBatchesAndDropsOutdatedOnes() {
    FeedbackStore store = open("large");
    String model = Json.write("x".repeat(5_000_000));
    store.write(List.of(new Change("note", "model", model), new Change("note", "active", "1")));
    store.write(IntStream.range(0, 25_000).mapToObj(i -> new Change("vote", "" + i, "1")).toList());
    assertThat(notes(open("large"))).containsEntry("model", model);

    put(store, "model", null);
    WriteLog log = new WriteLog(new CoreBackend(solr.container(), "large"));
    Await.until("compaction", Duration.ofSeconds(30), () -> firstWrite(log).length() < 100);
    FeedbackStore reopened = open("large");
    assertThat(reopened.all("note")).containsOnlyKeys("active").isEqualTo(store.all("note"));
    assertThat(reopened.all("vote")).hasSize(25_000);
  }

  private static String firstWrite(WriteLog log) {
    try {
      return log.read(1, 1, true).get(0).changes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aNewerFormatIsRefusedAndLeftUntouched() {
    FeedbackStore store = open("newer");
    put(store, "a", "1");
    solr.core("newer").index("[{\"id\":\"2\",\"format\":\"2\",\"changes\":\"future\"}]");
    for (FeedbackStore any : List.of(store, open("newer"))) {
      assertThatThrownBy(() -> put(any, "b", "1")).hasMessageContainingAll("format 2", "upgrade");
      assertThatThrownBy(() -> any.all("note")).hasMessageContaining("format 2");
    }
    solr.core("newer").commit();
    JsonNode status = solr.http().get("/admin/cores", "core", "newer");
    assertThat(status.at("/status/newer/index/maxDoc").asInt()).isEqualTo(2);
  }

  @Test
  void aDamagedLogFailsInsteadOfLookingShort() {
    FeedbackStore store = open("damaged");
    List.of("a", "b", "c").forEach(key -> put(store, key, "1"));
    solr.core("damaged").delete("2");
    assertThatThrownBy(() -> open("damaged").all("note")).hasMessageContaining("2 is missing");
    solr.core("damaged").index("[{\"id\":\"2\",\"format\":\"1\",\"changes\":\"[[0]]\"}]");
    assertThatThrownBy(() -> open("damaged").all("note")).hasMessageContaining("2 is damaged");
  }

  @Test
  void anUnloadedCompanionRefusesWritesUntilItIsOpenedAgain() {
    FeedbackStore store = open("unloaded");
    put(store, "a", "1");
    solr.unload("unloaded");
    assertThatThrownBy(() -> put(store, "b", "1")).hasMessageContaining("unloaded or deleted");
    assertThat(notes(store)).containsOnlyKeys("a");
    assertThat(notes(open("unloaded"))).containsOnlyKeys("a");
  }

  @Test
  void somebodyElsesCoreIsNotWrittenTo() {
    solr.createCore("taken", BARE);
    assertThatThrownBy(() -> put(open("taken"), "a", "1"))
        .hasMessageContaining("not a Doublet store");
    assertThatThrownBy(() -> open("../up")).hasMessageContaining("store.name");
  }
}
