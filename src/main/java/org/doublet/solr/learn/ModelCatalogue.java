package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.solr.common.SolrException;
import org.doublet.input.EnumLabels;
import org.doublet.profile.Profile;
import org.doublet.score.ForestScoring;
import org.doublet.score.Model;
import org.doublet.score.ObjectionPolicy;
import org.doublet.score.feature.Objection;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.store.StoredValues;

/**
 * The models that a collection has at one moment: those built in, and those stored.
 *
 * <p>A built-in model's key is its name. A stored one's key is unique, so that two nodes which pick
 * the same name at once overwrite nothing: the later model is then listed under its key.
 */
final class ModelCatalogue {
  private static final String MODEL = "model";

  private static final int MAX_STORED = 200;
  private static final int UNATTENDED_KEPT = 20;
  private static final int MAX_STEM = 60;

  private final StoredValues<ObjectNode> notes;
  private final Map<String, FeedbackStore.Entry> files;
  private final Map<String, Model> builtIn = new LinkedHashMap<>();
  private final Map<String, ObjectNode> notesByKey = new LinkedHashMap<>();
  private final Map<String, String> keysByName = new HashMap<>();

  ModelCatalogue(Profile profile, FeedbackStore store, StoredValues<ObjectNode> notes) {
    this.notes = notes;
    for (Model model : Model.builtIn(profile)) {
      builtIn.put(model.name(), model);
      enter(model.name(), describe(model).put("origin", "shipped"));
    }
    files = store.all(MODEL);
    for (Map.Entry<String, ObjectNode> note : notes.all().entrySet()) {
      // A write may land between the two reads.
      if (files.containsKey(note.getKey())) {
        enter(note.getKey(), note.getValue().deepCopy());
      }
    }
  }

  private void enter(String key, ObjectNode note) {
    if (keysByName.putIfAbsent(note.path("name").asText(), key) != null) {
      keysByName.put(key, key);
      note.put("name", key);
    }
    notesByKey.put(key, note);
  }

  /**
   * Describes every model.
   *
   * @param objectionsByKey keeps what had to be read from a file, since its note does not say it
   */
  List<JsonNode> descriptions(Map<String, ObjectNode> objectionsByKey) {
    notesByKey.forEach(
        (key, note) -> {
          if (note.path("kind").asText().equals("forest") && !note.has("objections")) {
            note.setAll(objectionsByKey.computeIfAbsent(key, this::objectionsInFile));
          }
        });
    return List.copyOf(notesByKey.values());
  }

  private ObjectNode objectionsInFile(String key) {
    try {
      return objections(load(key));
    } catch (SolrException unreadable) {
      // The list must still show the model, so that it can be deleted.
      return JsonNodeFactory.instance.objectNode();
    }
  }

  boolean has(String key) {
    return notesByKey.containsKey(key);
  }

  boolean isBuiltIn(String key) {
    return builtIn.containsKey(key);
  }

  String nameOf(String key) {
    ObjectNode note = notesByKey.get(key);
    return note == null ? key : note.path("name").asText();
  }

  String keyOf(String name) {
    String key = keysByName.get(name);
    if (key == null) {
      throw new IllegalArgumentException(
          "There is no model '" + name + "'; there are " + new TreeSet<>(keysByName.keySet()));
    }
    return key;
  }

  Model load(String key) {
    FeedbackStore.Entry file = files.get(key);
    if (file == null) {
      return Objects.requireNonNull(builtIn.get(key), key);
    }
    try {
      return Model.fromJson(file.json()).withName(nameOf(key));
    } catch (IllegalArgumentException e) {
      throw StoredValues.unreadable(file, e.getMessage());
    }
  }

  /** The name itself, or else its stem with a number above all that are in use. */
  String freeName(String wanted) {
    if (!keysByName.containsKey(wanted)) {
      return wanted;
    }
    String stem = StringUtils.left(wanted.replaceFirst("-\\d{1,6}$", ""), MAX_STEM);
    Pattern numbered = Pattern.compile(Pattern.quote(stem) + "-(\\d{1,6})");
    int number =
        keysByName.keySet().stream()
            .map(numbered::matcher)
            .filter(Matcher::matches)
            .mapToInt(name -> Integer.parseInt(name.group(1)) + 1)
            .reduce(2, Math::max);
    while (keysByName.containsKey(stem + "-" + number)) {
      number++;
    }
    return stem + "-" + number;
  }

  static String newKey(Model model) {
    return StringUtils.left(model.name(), MAX_STEM)
        + "."
        + UUID.randomUUID().toString().substring(0, 8);
  }

  /** The changes that store a model, and drop old unattended ones other than the active one. */
  List<FeedbackStore.Change> adding(
      String key, Model model, ModelProvenance provenance, String activeKey) {
    List<String> unattended =
        notesByKey.entrySet().stream()
            .filter(
                entry -> entry.getValue().has("unattended") && !entry.getKey().equals(activeKey))
            .map(Map.Entry::getKey)
            .toList();
    List<String> dropped =
        unattended.subList(0, Math.max(0, unattended.size() + 2 - UNATTENDED_KEPT));
    if (files.size() - dropped.size() >= MAX_STORED) {
      throw new IllegalArgumentException(
          "At most " + MAX_STORED + " models can be stored: delete one first");
    }
    ObjectNode note = describe(model).put("origin", provenance.origin());
    note.setAll(ModelProvenance.stamp("created", provenance.user()));
    if (!provenance.parent().isEmpty()) {
      note.put("parent", provenance.parent());
    }
    if (provenance.unattended()) {
      note.put("unattended", true);
    }
    if (!provenance.report().isEmpty()) {
      note.putPOJO("report", provenance.report());
    }
    List<FeedbackStore.Change> changes = new ArrayList<>();
    changes.add(new FeedbackStore.Change(MODEL, key, readableFile(model)));
    changes.add(notes.change(key, note));
    dropped.forEach(old -> changes.addAll(removing(old)));
    return changes;
  }

  /** Training upon training can outgrow the file's limits, and what is stored must load again. */
  private static String readableFile(Model model) {
    String file = model.toJson();
    Model.fromJson(file);
    return file;
  }

  List<FeedbackStore.Change> removing(String key) {
    return List.of(notes.change(key, null), new FeedbackStore.Change(MODEL, key, null));
  }

  private static ObjectNode describe(Model model) {
    ObjectNode description =
        JsonNodeFactory.instance
            .objectNode()
            .put("name", model.name())
            .put("kind", model.scoring().kind())
            .put("threshold", model.threshold())
            .put("doubt", model.doubt());
    return model.scoring() instanceof ForestScoring
        ? description.setAll(objections(model))
        : description.setAll(
            model.scoring().toJson().retain("weights", "floor", "boosts", "rules"));
  }

  private static ObjectNode objections(Model model) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    if (model.scoring() instanceof ForestScoring forest) {
      ObjectionPolicy policy = forest.policy();
      ObjectNode forces = json.putObject("objections");
      ArrayNode finals = json.putArray("final");
      for (Objection objection : Objection.values()) {
        forces.put(EnumLabels.of(objection), EnumLabels.of(policy.force(objection)));
        if (policy.isFinal(Set.of(objection))) {
          finals.add(EnumLabels.of(objection));
        }
      }
    }
    return json;
  }
}
