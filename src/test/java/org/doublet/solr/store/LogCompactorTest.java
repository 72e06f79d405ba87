package org.doublet.solr.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.FeedbackStore.Change;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LogCompactorTest {
  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  /** One node's hold on a companion. It can be interrupted just before it next stores anything. */
  private static final class StoreNode implements StoreBackend {
    private final CoreBackend core;
    private final WriteLog log = new WriteLog(this);
    private final List<Interruption> pending = new ArrayList<>();

    interface Interruption {
      void run() throws IOException;
    }

    StoreNode(String name) {
      core = new CoreBackend(SOLR.container(), name);
    }

    void write(Change... changes) throws IOException {
      log.append(contents -> contents.withoutKnownSnapshots(List.of(changes)));
    }

    void vote(String key, String snapshot) throws IOException {
      write(
          new Change(FeedbackStore.SNAPSHOT, snapshot, "{}"),
          new Change("vote", key, "{\"valuesOfA\":\"" + snapshot + "\"}"));
    }

    void compact() throws IOException {
      log.catchUp();
      new LogCompactor(log, this).compact(true);
    }

    Map<String, String> read(String kind) throws IOException {
      log.catchUp();
      Map<String, String> values = new LinkedHashMap<>();
      log.contents().all(kind).forEach((key, entry) -> values.put(key, entry.json()));
      return values;
    }

    @Override
    public void add(List<SolrInputDocument> documents) throws IOException {
      if (!pending.isEmpty()) {
        pending.remove(0).run();
      }
      core.add(documents);
    }

    @Override
    public boolean find() throws IOException {
      return core.find();
    }

    @Override
    public void create() throws IOException {
      core.create();
    }

    @Override
    public NamedList<Object> get(SolrParams params) throws IOException {
      return core.get(params);
    }

    @Override
    public void commit() throws IOException {
      core.commit();
    }

    @Override
    public void clear() throws IOException {
      core.clear();
    }
  }

  @Test
  void everyReaderAgreesWithAPlainMapAndOnlyLastWordsRemain() throws IOException {
    Random random = new Random(12);
    List<StoreNode> nodes = List.of(new StoreNode("random"), new StoreNode("random"));
    StoreNode behind = new StoreNode("random");
    Map<String, String> expected = new LinkedHashMap<>();
    for (int round = 1; round <= 200; round++) {
      StoreNode node = nodes.get(random.nextInt(2));
      String key = "k" + random.nextInt(6);
      expected.remove(key);
      if (random.nextInt(4) == 0) {
        node.write(new Change("vote", key, null));
      } else {
        String snapshot = "s" + random.nextInt(10);
        node.vote(key, snapshot);
        expected.put(key, "{\"valuesOfA\":\"" + snapshot + "\"}");
      }
      if (random.nextInt(10) == 0) {
        nodes.get(random.nextInt(2)).compact();
      }
      if (round % 25 == 0) {
        for (StoreNode reader : List.of(behind, new StoreNode("random"))) {
          assertThat(reader.read("vote")).containsExactlyEntriesOf(expected);
          assertThat(reader.read(FeedbackStore.SNAPSHOT).keySet()).containsAll(referred(expected));
        }
      }
    }
    StoreNode restarted = new StoreNode("random");
    restarted.compact();
    assertThat(behind.read(FeedbackStore.SNAPSHOT).keySet()).isEqualTo(referred(expected));
    List<String> left = new ArrayList<>();
    for (LoggedWrite write : restarted.log.read(1, WriteLog.LARGEST_PAGE, true)) {
      write.items().forEach(item -> left.add(item.change().key()));
    }
    assertThat(left).doesNotHaveDuplicates().containsAll(expected.keySet());
  }

  private static Set<String> referred(Map<String, String> votes) {
    return votes.values().stream().map(json -> json.split("\"", -1)[3]).collect(Collectors.toSet());
  }

  @Test
  void aVoteAndTheRemovalOfItsSnapshotMayRaceEitherWay() throws IOException {
    StoreNode voter = new StoreNode("raced");
    StoreNode cleaner = new StoreNode("raced");
    for (boolean voteWins : List.of(true, false)) {
      voter.vote("v", "s");
      voter.write(new Change("vote", "v", null));
      if (voteWins) {
        cleaner.pending.add(() -> voter.vote("v", "s"));
        cleaner.compact();
      } else {
        voter.pending.add(cleaner::compact);
        voter.vote("v", "s");
      }
      assertThat(new StoreNode("raced").read(FeedbackStore.SNAPSHOT)).containsOnlyKeys("s");
    }
  }

  @Test
  void aRestoreInTheMiddleKeepsWhatItBringsBack() throws IOException {
    StoreNode node = new StoreNode("restored");
    node.write(new Change("decision", "d", "1"));
    node.write(new Change("decision", "d", "2"));
    node.pending.add(() -> SOLR.core("restored").delete("2"));
    node.compact();
    assertThat(node.pending).isEmpty();
    assertThat(new StoreNode("restored").read("decision")).containsEntry("d", "1");
  }
}
