package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.solr.api.Store;
import org.jspecify.annotations.Nullable;

/** A collection's models and which of them is active, as the store has them. */
final class ModelShelf {
  private final Profile profile;
  private final Supplier<Store> store;
  private final Model initial;
  private volatile @Nullable Active active;

  /** The active model, and the state of the log that it was read from. */
  private record Active(Map<String, Store.Entry> log, String key, Model model) {}

  ModelShelf(Profile profile, Supplier<Store> store) {
    this.profile = profile;
    this.store = store;
    initial = Model.initial(profile);
  }

  @SuppressWarnings("ReferenceEquality") // The store keeps the instance until the log changes.
  Model active() {
    Map<String, Store.Entry> log = store.get().all(Activations.KIND);
    Active known = active;
    if (known == null || known.log != log) {
      String key = new Activations(log, initial.name()).activeKey();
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
    Catalogue catalogue = catalogue();
    return catalogue.has(key) ? catalogue.load(key) : initial;
  }

  /** Known even when the active model's file cannot be read. */
  String activeName() {
    Catalogue catalogue = catalogue();
    String key = activations().activeKey();
    return catalogue.has(key) ? catalogue.nameOf(key) : initial.name();
  }

  Model named(String name) {
    Catalogue catalogue = catalogue();
    String key = catalogue.keyOf(name);
    return key.equals(activations().activeKey()) ? active() : catalogue.load(key);
  }

  Model namedOrActive(@Nullable String name) {
    return name == null ? active() : named(name);
  }

  /** The reply of {@code GET /dedup/models}. */
  Map<String, Object> describe() {
    Catalogue catalogue = catalogue();
    Activations activations = activations();
    Map<String, Object> description = new LinkedHashMap<>();
    description.put("active", activeName());
    description.put("models", catalogue.descriptions());
    description.put("history", activations.newestFirst());
    List<String> back = activations.trailBack(catalogue::has);
    if (!back.isEmpty()) {
      description.put("rollback", catalogue.nameOf(back.get(back.size() - 1)));
    }
    return description;
  }

  /** Stores a model under a free name, and activates it in the same write if asked. */
  synchronized Model add(Model model, Provenance provenance, boolean activate) {
    Catalogue catalogue = freshCatalogue();
    Activations activations = activations();
    Model named = model.withName(catalogue.freeName(model.name()));
    String key = Catalogue.newKey(named);
    List<Store.Change> changes = catalogue.adding(key, named, provenance, activations.activeKey());
    if (activate) {
      ObjectNode event = event(named.name(), provenance.origin(), provenance.user());
      changes.addAll(activations.append(event, activations.trailOnTo(key)));
    }
    store.get().write(changes);
    return named;
  }

  synchronized void activate(String name, Optional<String> user) {
    Catalogue catalogue = freshCatalogue();
    Activations activations = activations();
    String key = catalogue.keyOf(name);
    catalogue.load(key).scoring().checkFits(profile);
    if (!key.equals(activations.activeKey())) {
      ObjectNode event = event(name, "activated", user);
      store.get().write(activations.append(event, activations.trailOnTo(key)));
    }
  }

  synchronized void rollBack(Optional<String> user) {
    Catalogue catalogue = freshCatalogue();
    Activations activations = activations();
    List<String> back = activations.trailBack(catalogue::has);
    if (back.isEmpty()) {
      throw new IllegalArgumentException("There is no earlier model to roll back to");
    }
    String name = catalogue.load(back.get(back.size() - 1)).name();
    store.get().write(activations.append(event(name, "rollback", user), back));
  }

  synchronized void delete(String name) {
    Catalogue catalogue = freshCatalogue();
    String key = catalogue.keyOf(name);
    if (catalogue.isBuiltIn(key)) {
      throw new IllegalArgumentException("The model '" + name + "' is built in and stays");
    }
    if (key.equals(activations().activeKey())) {
      throw new IllegalArgumentException(
          "The model '" + name + "' is active: activate another first");
    }
    store.get().write(Catalogue.removing(key));
  }

  private ObjectNode event(String model, String action, Optional<String> user) {
    return Notes.stamped("at", user)
        .put("model", model)
        .put("previous", activeName())
        .put("action", action);
  }

  private Catalogue freshCatalogue() {
    store.get().refresh();
    return catalogue();
  }

  private Catalogue catalogue() {
    return new Catalogue(profile, store.get());
  }

  private Activations activations() {
    return new Activations(store.get().all(Activations.KIND), initial.name());
  }
}
