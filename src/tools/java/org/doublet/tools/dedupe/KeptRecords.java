package org.doublet.tools.dedupe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.upload.ProgressLine;
import org.doublet.tools.upload.TrialSolr;
import org.doublet.tools.upload.Upload;

/**
 * The plugin's groups of an upload. Each is headed by its record that was given first, unless that
 * is a preprint of another.
 */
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
    Set<String> leading =
        Set.copyOf(Json.ids(search(upload.size(), "&fl=id&dedup.minSize=2", "*")));
    for (JsonNode group : reply.path("groups")) {
      List<String> members = Json.texts(group);
      String head =
          members.stream().filter(leading::contains).findFirst().orElseThrow(KeptRecords::changed);
      members.forEach(member -> heads[numbers.get(member)] = numbers.get(head));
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
        JsonNode page = search(PAGE, "", cursor);
        List<String> expected =
            IntStream.range(from, Math.min(from + PAGE, kept.length))
                .mapToObj(i -> upload.id(kept[i]))
                .toList();
        if (!Json.ids(page).equals(expected) || page.at("/dedup/approximate").asBoolean()) {
          throw changed();
        }
        for (JsonNode document : page.at("/response/docs")) {
          writer.write(document);
        }
        cursor = page.path("nextCursorMark").asText();
        progress.add(expected.size());
      }
    }
  }

  private static IllegalStateException changed() {
    return new IllegalStateException("The groups changed while they were written: run again");
  }

  private JsonNode search(int rows, String options, String cursor) {
    String sort = TrialSolr.INPUT_ORDER + " asc,id asc";
    return core.get(
        "/select?q=*:*&dedup=true&dedup.versions=0&indent=false&rows=" + rows + options,
        "dedup.level",
        level,
        "sort",
        sort,
        "cursorMark",
        cursor);
  }
}
