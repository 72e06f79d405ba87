package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.store.StoredValues;
import org.jspecify.annotations.Nullable;

/** A collection's models and which of them is active, as the store has them. */
public final class ModelRepository {
  private final Profile profile;
  private final FeedbackStore store;
  private final StoredValues<ObjectNode> notes;
  private final StoredValues<ObjectNode> events;
  private final Model initial;
  private final Map<String, ObjectNode> objectionsByKey = new ConcurrentHashMap<>();
  private volatile @Nullable Active active;

  /** The active model, and the state of the log that it was read from. */
  private record Active(Map<String, ObjectNode> log, String key, Model model) {}

  public ModelRepository(Profile profile, FeedbackStore store) {
    this.profile = profile;
    this.store = store;
    notes = new StoredValues<>(store, "model-note", ObjectNode.class);
    events = new StoredValues<>(store, "activation", ObjectNode.class);
    initial = Model.initial(profile);
  }

  Profile profile() {
    return profile;
  }

  /** The model in force: the same instance until it changes. */
  @SuppressWarnings("ReferenceEquality") // The store keeps the instance until the log changes.
  public Model active() {
    Map<String, ObjectNode> log = events.all();
    Active known = active;
    if (known == null || known.log != log) {
      String key = activations().activeKey();
      known =
          new Active(log, key, known != null && known.key.equals(key) ? known.model : load(key));
      active = known;
    }
    return known.model;
  }

  /** A model can be gone: rules left the profile, or one node deleted what another activated. */
  private Model load(String key) {
    if (key.equals(initial.name())) {
      return initial;
    }
    ModelCatalogue catalogue = catalogue();
    return catalogue.has(key) ? catalogue.load(key) : initial;
  }

  /** Known even when the active model's file cannot be read. */
  String activeName() {
    ModelCatalogue catalogue = catalogue();
    String key = activations().activeKey();
    return catalogue.has(key) ? catalogue.nameOf(key) : initial.name();
  }

  Model named(String name) {
    ModelCatalogue catalogue = catalogue();
    String key = catalogue.keyOf(name);
    return key.equals(activations().activeKey()) ? active() : catalogue.load(key);
  }

  Model namedOrActive(@Nullable String name) {
    return name == null ? active() : named(name);
  }

  /** The reply of {@code GET /dedup/models}. */
  Map<String, Object> describe() {
    ModelCatalogue catalogue = catalogue();
    ActivationLog activations = activations();
    Map<String, Object> description = new LinkedHashMap<>();
    description.put("active", activeName());
    description.put("models", catalogue.descriptions(objectionsByKey));
    description.put("history", activations.newestFirst());
    List<String> back = activations.trailBack(catalogue::has);
    if (!back.isEmpty()) {
      description.put("rollback", catalogue.nameOf(back.get(back.size() - 1)));
    }
    return description;
  }

  /** Stores a model under a free name, and activates it in the same write if asked. */
  synchronized Model add(Model model, ModelProvenance provenance, boolean activate) {
    ModelCatalogue catalogue = freshCatalogue();
    ActivationLog activations = activations();
    Model named = model.withName(catalogue.freeName(model.name()));
    String key = ModelCatalogue.newKey(named);
    List<FeedbackStore.Change> changes =
        catalogue.adding(key, named, provenance, activations.activeKey());
    if (activate) {
      ObjectNode event = event(named.name(), provenance.origin(), provenance.user());
      changes.addAll(activations.append(event, activations.trailOnTo(key)));
    }
    store.write(changes);
    return named;
  }

  /** Stores a model that was derived from the active one, and returns it as named. */
  public Model addDerived(Model model, boolean activate) {
    return add(model, ModelProvenance.of("derived", activeName(), Optional.empty()), activate);
  }

  synchronized void activate(String name, Optional<String> user) {
    ModelCatalogue catalogue = freshCatalogue();
    ActivationLog activations = activations();
    String key = catalogue.keyOf(name);
    catalogue.load(key).scoring().checkFits(profile);
    if (!key.equals(activations.activeKey())) {
      ObjectNode event = event(name, "activated", user);
      store.write(activations.append(event, activations.trailOnTo(key)));
    }
  }

  synchronized void rollBack(Optional<String> user) {
    ModelCatalogue catalogue = freshCatalogue();
    ActivationLog activations = activations();
    List<String> back = activations.trailBack(catalogue::has);
    if (back.isEmpty()) {
      throw new IllegalArgumentException("There is no earlier model to roll back to");
    }
    String name = catalogue.load(back.get(back.size() - 1)).name();
    store.write(activations.append(event(name, "rollback", user), back));
  }

  synchronized void delete(String name) {
    ModelCatalogue catalogue = freshCatalogue();
    String key = catalogue.keyOf(name);
    if (catalogue.isBuiltIn(key)) {
      throw new IllegalArgumentException("The model '" + name + "' is built in and stays");
    }
    if (key.equals(activations().activeKey())) {
      throw new IllegalArgumentException(
          "The model '" + name + "' is active: activate another first");
    }
    store.write(catalogue.removing(key));
  }

  private ObjectNode event(String model, String action, Optional<String> user) {
    return ModelProvenance.stamp("at", user)
        .put("model", model)
        .put("previous", activeName())
        .put("action", action);
  }

  private ModelCatalogue freshCatalogue() {
    store.refresh();
    return catalogue();
  }

  private ModelCatalogue catalogue() {
    return new ModelCatalogue(profile, store, notes);
  }

  private ActivationLog activations() {
    return new ActivationLog(events, initial.name());
  }
}
