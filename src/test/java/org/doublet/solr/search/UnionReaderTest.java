package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Listed versions are always read from stored records, so they show what doc values must give. */
class UnionReaderTest {
  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  @Test
  void aMergeIsTheSameWhetherOrNotStoredRecordsAreRead() {
    Http core = SOLR.createCore("unions");
    RandomLibrary library = new RandomLibrary(3, 25);
    Random random = new Random(3);
    List<Map<String, Object>> records = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      Map<String, Object> record = library.record("r" + i);
      record.put(
          "held_ss",
          random
              .ints(random.nextInt(3), 0, 4)
              .mapToObj(List.of("Öst", "öst.", "west", "")::get)
              .toList());
      records.add(record);
    }
    core.index(records.subList(0, 50));
    core.index(records.subList(50, 100));
    compare(core);

    // A chosen member gives its values as they are, with their repeats.
    records.get(7).put("held_ss", List.of("west", "west"));
    core.index(records.subList(7, 8));
    core.post("/dedup/choices", List.of(Map.of("id", "r7", "field", "held_ss")));
    compare(core);
  }

  private static void compare(Http core) {
    for (String merged :
        List.of("held_ss", "held_ss,branch_ss", "held_ss,title", "held_*", "none_ss")) {
      for (String fl : List.of("*", "id,at:held_ss", "id")) {
        String search =
            "/select?q=*:*&rows=100&sort=id+desc&dedup=auto&omitHeader=true&dedup.versions=";
        JsonNode quick = core.get(search + 0, "dedup.merge.fl", merged, "fl", fl);
        JsonNode stored = core.get(search + 100, "dedup.merge.fl", merged, "fl", fl);
        stored.findParents("versions").forEach(group -> ((ObjectNode) group).putArray("versions"));

        assertThat(quick.at("/dedup/groups").size()).isGreaterThan(15);
        assertThat((Object) quick).as("%s in %s", merged, fl).isEqualTo(stored);
      }
    }
  }
}
