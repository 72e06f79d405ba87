package org.doublet.tools.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doublet.score.Model;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;

/** A labelled collection in a core of its own, grouped through the public handlers. */
final class IndexedCollection implements CollectionGrouper {
  private static final String SIGNATURE =
      """
      <updateProcessor name="%1$s" class="solr.processor.SignatureUpdateProcessorFactory">
        <str name="signatureField">%1$s</str>
        <bool name="overwriteDupes">false</bool>
        <str name="fields">%3$s</str>
        <str name="signatureClass">solr.processor.%2$s</str>
      </updateProcessor>
      """;
  private static final String SIGNATURE_FIELDS =
      """
      <field name="exact" type="string" indexed="true" stored="true"/>
      <field name="strict" type="string" indexed="true" stored="true"/>
      <field name="fuzzy" type="string" indexed="true" stored="true"/>
      """;
  private static final String PROFILE =
      "<lst name=\"profile\"><str name=\"distinctSources\">%s</str></lst>";
  private static final int PAGE = 1000;

  private final Http core;
  private final int size;

  IndexedCollection(
      LocalSolr solr, String name, LabelledCollection collection, List<JsonNode> documents) {
    Configset config =
        Configset.standard()
            .addToSchema(SIGNATURE_FIELDS)
            .addToSolrconfig(SIGNATURE.formatted("exact", "Lookup3Signature", "title"))
            .addToSolrconfig(
                SIGNATURE.formatted("strict", "Lookup3Signature", "title,authors,year"))
            .addToSolrconfig(SIGNATURE.formatted("fuzzy", "TextProfileSignature", "title"));
    Set<String> sources = collection.profile().distinctSources();
    if (!sources.isEmpty()) {
      config = config.withDedupSettings(PROFILE.formatted(String.join(",", sources)));
    }
    core = solr.createCore(name, config);
    size = collection.records().size();

    core.post("/update", documents, "processor", "exact,strict,fuzzy", "commit", "true");
  }

  @Override
  public List<List<String>> groups(Model model) {
    activate(core, model);
    List<List<String>> groups = new ArrayList<>();
    JsonNode page;
    do {
      page =
          core.get("/dedup/groups", "start", "" + groups.size(), "rows", "" + PAGE).get("groups");
      page.forEach(group -> groups.add(Json.texts(group)));
    } while (page.size() == PAGE);
    return groups;
  }

  /** Each record's value in a field that holds a hash key. */
  Map<String, String> keys(String field) {
    Map<String, String> keys = new HashMap<>();
    for (JsonNode doc :
        core.select("q", "*:*", "fl", "id," + field, "rows", "" + size).at("/response/docs")) {
      if (doc.has(field)) {
        keys.put(doc.get("id").asText(), doc.get(field).asText());
      }
    }
    return keys;
  }

  /** Uploads a model and waits until the groups follow it. */
  private static void activate(Http core, Model model) {
    core.post("/dedup/models", Map.of("upload", Json.parse(model.toJson()), "activate", true));
    core.awaitSettled();
  }
}
