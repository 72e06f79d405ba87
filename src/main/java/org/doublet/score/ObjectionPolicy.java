package org.doublet.score;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.legacy.models.ReleasedVetoes;
import org.doublet.score.feature.Objection;

/**
 * What a model makes of each objection. It does not heed one that it does not name, so a new
 * objection changes no stored model.
 *
 * @param ignored switched off by an admin or by training; each keeps its force for when it is back
 */
public record ObjectionPolicy(Map<Objection, Force> forces, Set<Objection> ignored) {
  /** Heeds none. */
  public static final ObjectionPolicy NONE = new ObjectionPolicy(Map.of(), Set.of());

  /** How an objection acts on the score. */
  public enum Force {
    /** The forest weighs it against the rest of the evidence. */
    WEIGHED,
    /** It keeps the pair apart. */
    FINAL,
    /** It is final but for the exceptions that a model of format 1 relies on. */
    VETO,
    /** It is not looked for. */
    IGNORED
  }

  /** Copies the collections. */
  public ObjectionPolicy {
    forces = Map.copyOf(forces);
    ignored = Set.copyOf(ignored);
  }

  /** The force that an objection has now. */
  public Force force(Objection objection) {
    return ignored.contains(objection)
        ? Force.IGNORED
        : forces.getOrDefault(objection, Force.IGNORED);
  }

  /** The objections to look for. */
  public Set<Objection> heeded() {
    Set<Objection> heeded = EnumSet.allOf(Objection.class);
    heeded.removeIf(objection -> force(objection) == Force.IGNORED);
    return heeded;
  }

  /** This policy with more objections switched off. */
  public ObjectionPolicy ignoring(Set<Objection> more) {
    Set<Objection> all = EnumSet.noneOf(Objection.class);
    all.addAll(ignored);
    all.addAll(more);
    return new ObjectionPolicy(forces, all);
  }

  /** This policy with the forces that an object of settings names, and the others as they are. */
  public ObjectionPolicy changedBy(InputReader settings) {
    Map<Objection, Force> changed = new EnumMap<>(Objection.class);
    changed.putAll(forces);
    Set<Objection> off = EnumSet.noneOf(Objection.class);
    off.addAll(ignored);
    settings.only(EnumLabels.all(Objection.class).toArray(String[]::new));
    for (String name : settings.keys()) {
      Objection objection = EnumLabels.parse(Objection.class, name).orElseThrow();
      Force force = settings.choice(name, force(objection));
      if (force == Force.IGNORED) {
        off.add(objection);
      } else {
        off.remove(objection);
        changed.put(objection, force);
      }
    }
    return new ObjectionPolicy(changed, off);
  }

  /** Whether one of these raised objections keeps the pair apart, whatever the forest says. */
  public boolean isFinal(Set<Objection> raised) {
    return raised.stream()
        .map(this::force)
        .anyMatch(force -> force == Force.FINAL || force == Force.VETO);
  }

  /** Whether a raised objection does not count for a pair with this row. */
  boolean excuses(Objection objection, float[] row) {
    return force(objection) == Force.VETO && ReleasedVetoes.excuses(objection, row);
  }

  /** Reads the settings {@code objections} and {@code ignoredVetoes} of a scorer. */
  static ObjectionPolicy fromJson(InputReader scorer) {
    return NONE.changedBy(scorer.objectOrEmpty("objections"))
        .ignoring(scorer.choices("ignoredVetoes", Objection.class));
  }

  void writeTo(ObjectNode scorer) {
    ObjectNode named = scorer.putObject("objections");
    for (Objection objection : Objection.values()) {
      Force force = forces.get(objection);
      if (force != null) {
        named.put(EnumLabels.of(objection), EnumLabels.of(force));
      }
    }
    addNames(scorer.putArray("ignoredVetoes"), ignored);
  }

  static void addNames(ArrayNode list, Set<Objection> objections) {
    objections.stream().map(EnumLabels::of).sorted().forEach(list::add);
  }
}
