package org.doublet.tools.dedupe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.upload.ProgressLine;
import org.doublet.tools.upload.TrialSolr;
import org.doublet.tools.upload.Upload;

/** The plugin's groups of an upload. Each is headed by its record that was given first. */
final class KeptRecords {
  private static final int PAGE = 5000;

  private final Http core;
  private final Upload upload;
  private final String level;
  private final int[] heads;

  KeptRecords(Http core, Upload upload, String level) {
    this.level = level;
    this.core = core;
    this.upload = upload;
    heads = IntStream.range(0, upload.size()).toArray();
    Map<String, Integer> numbers = new HashMap<>();
    IntStream.range(0, upload.size()).forEach(record -> numbers.put(upload.id(record), record));
    JsonNode reply = core.get("/dedup/groups", "rows", "" + upload.size(), "dedup.level", level);
    for (JsonNode group : reply.path("groups")) {
      List<Integer> members = Json.texts(group).stream().map(numbers::get).sorted().toList();
      members.forEach(member -> heads[member] = members.get(0));
    }
  }

  /** The record that is kept for this one, which may be itself. */
  int head(int record) {
    return heads[record];
  }

  boolean isKept(int record) {
    return heads[record] == record;
  }

  /** Writes the results of a search for everything with dedup=true, in the order of the input. */
  void forEachMerged(RecordWriter writer, PrintStream out) throws IOException {
    int[] kept = IntStream.range(0, heads.length).filter(this::isKept).toArray();
    String cursor = "*";
    try (ProgressLine progress = new ProgressLine(out, "Writing")) {
      for (int from = 0; from < kept.length; from += PAGE) {
        JsonNode page = page(cursor);
        List<String> expected =
            IntStream.range(from, Math.min(from + PAGE, kept.length))
                .mapToObj(i -> upload.id(kept[i]))
                .toList();
        if (!Json.ids(page).equals(expected) || page.at("/dedup/approximate").asBoolean()) {
          throw new IllegalStateException("The groups changed while they were written: run again");
        }
        for (JsonNode document : page.at("/response/docs")) {
          writer.write(document);
        }
        cursor = page.path("nextCursorMark").asText();
        progress.add(expected.size());
      }
    }
  }

  private JsonNode page(String cursor) {
    String sort = TrialSolr.INPUT_ORDER + " asc,id asc";
    return core.get(
        "/select?q=*:*&dedup=true&dedup.versions=0&indent=false&rows=" + PAGE,
        "dedup.level",
        level,
        "sort",
        sort,
        "cursorMark",
        cursor);
  }
}
