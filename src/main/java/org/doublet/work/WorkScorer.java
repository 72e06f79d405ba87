package org.doublet.work;

import com.carrotsearch.hppc.BitMixer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.doublet.group.ThresholdedScorer;
import org.doublet.input.EnumLabels;
import org.doublet.legacy.records.FirstFormat;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.WorkJoin;
import org.doublet.score.Model;
import org.doublet.score.PairScorer;
import org.doublet.score.ScoreExplanation;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;
import org.doublet.text.TextHash;
import org.doublet.text.WordLists;

/** Scores whether two records that are not copies are of one work. */
public final class WorkScorer implements PairScorer {
  /** Raised whenever a feature or an objection changes, so that saved links are scored again. */
  private static final int VERSION = 8;

  /** The labelled papers have lost their shared numbers, so no model could learn this. */
  private static final double SAME_NUMBER = 0.97;

  private static final List<WorkFeature> FEATURES = List.of(WorkFeature.values());
  private static final List<WorkObjection> OBJECTIONS = List.of(WorkObjection.values());

  private final Profile profile;
  private final WorkModel model;
  private final long digest;

  public WorkScorer(Profile profile) {
    this(profile, WorkModel.shipped());
  }

  public WorkScorer(Profile profile, WorkModel model) {
    this.profile = profile;
    this.model = model;
    digest =
        TextHash.of(
            VERSION + WordLists.digest(),
            model.toJson().toString() + new TreeSet<>(profile.workJoins()));
  }

  /** The scorer of a model's own {@code works}, or else the shipped one. */
  public static WorkScorer of(Model model, Profile profile) {
    return new WorkScorer(profile, WorkModel.of(model));
  }

  public WorkModel model() {
    return model;
  }

  /** The judge of the pairs that a judge of editions does not take for copies. */
  public ThresholdedScorer judgeBeside(ThresholdedScorer ofEditions) {
    return new ThresholdedScorer(
        this::score,
        BitMixer.mix64(ofEditions.digest() + digest),
        model.threshold(),
        model.doubt());
  }

  @Override
  public double score(PreparedRecord a, PreparedRecord b) {
    return score(new WorkTraits(a), new WorkTraits(b));
  }

  double score(WorkTraits a, WorkTraits b) {
    return WorkTraits.haveNothingInCommon(a.record(), b.record()) ? 0 : score(read(a, b));
  }

  /** The forest's input; empty for a pair whose score does not depend on the forest. */
  public Optional<float[]> row(PreparedRecord a, PreparedRecord b) {
    return WorkTraits.haveNothingInCommon(a, b)
        ? Optional.empty()
        : row(read(new WorkTraits(a), new WorkTraits(b)));
  }

  /** Against a record of format 1, values may only seem to differ for being read differently. */
  private WorkPair read(WorkTraits a, WorkTraits b) {
    WorkPair pair = new WorkPair(a, b);
    if (FirstFormat.holds(a.record()) == FirstFormat.holds(b.record()) || objects(pair)) {
      return pair;
    }
    WorkPair reduced = new WorkPair(FirstFormat.of(a.record()), FirstFormat.of(b.record()));
    return score(reduced) > score(pair) ? reduced : pair;
  }

  private double score(WorkPair pair) {
    double score = likeness(pair);
    return score > 0 && leftOut(pair).findAny().isPresent() ? 0 : score;
  }

  /** What the pair is to each other, and the profile does not join. */
  private Stream<WorkJoin> leftOut(WorkPair pair) {
    return profile.workJoins().size() == WorkJoin.values().length
        ? Stream.empty()
        : EditionRelation.joinsOf(pair).stream()
            .filter(join -> !profile.workJoins().contains(join));
  }

  private double likeness(WorkPair pair) {
    if (pair.sharesNumber() && raised(pair).noneMatch(model::isFinal)) {
      return SAME_NUMBER;
    }
    return row(pair).map(model.forest()::probability).orElse(0.0);
  }

  private Optional<float[]> row(WorkPair pair) {
    float[] row = new float[WorkModel.COLUMNS.size()];
    for (int i = 0; i < OBJECTIONS.size(); i++) {
      WorkObjection objection = OBJECTIONS.get(i);
      if (model.heeds(objection) && objection.isRaisedBy(pair)) {
        if (model.isFinal(objection)) {
          return Optional.empty();
        }
        row[FEATURES.size() + i] = 1;
      }
    }
    if (pair.titles().shared() == 0) {
      return Optional.empty();
    }
    for (int i = 0; i < FEATURES.size(); i++) {
      row[i] = FEATURES.get(i).of(pair);
    }
    return Optional.of(row);
  }

  private Stream<WorkObjection> raised(WorkPair pair) {
    return OBJECTIONS.stream()
        .filter(objection -> model.heeds(objection) && objection.isRaisedBy(pair));
  }

  /** Whether two records must not be one work even through a third. */
  boolean conflict(WorkTraits a, WorkTraits b) {
    WorkPair pair = read(a, b);
    // Two preprints may well meet in their article, and two editions in their translation.
    return objects(pair)
        || leftOut(pair).anyMatch(join -> join != WorkJoin.EDITION && join != WorkJoin.VERSION);
  }

  private boolean objects(WorkPair pair) {
    return raised(pair).anyMatch(WorkObjection::binds) && likeness(pair) < model.doubt();
  }

  @Override
  public ScoreExplanation explain(PreparedRecord a, PreparedRecord b) {
    double score = score(a, b);
    WorkPair pair = read(new WorkTraits(a), new WorkTraits(b));
    List<WorkObjection> objections =
        raised(pair).sorted(Comparator.comparing(objection -> !model.isFinal(objection))).toList();
    PairMeasurer.Measurement measured =
        new PairMeasurer(profile, WordFrequencies.EMPTY, VenueTable.EMPTY, RecordReading.CATALOGUE)
            .measure(a, b);
    Map<String, Double> similarities = new LinkedHashMap<>();
    profile
        .comparedFields()
        .forEach(field -> similarities.put(field.name(), measured.similarity(field)));
    similarities.values().removeIf(similarity -> similarity.isNaN());
    boolean linked = (float) score >= (float) model.threshold();
    boolean objected = !linked && !objections.isEmpty();
    Stream<Role> deciding =
        objected
            ? Stream.of(objections.get(0).role())
            : Stream.of(pair.sharesNumber() ? Role.DOI : Role.TITLE, Role.AUTHORS);
    return new ScoreExplanation(
        score,
        similarities,
        deciding.flatMap(role -> profile.field(role).stream()).map(FieldSpec::name).toList(),
        objected ? objections.get(0).reason() : reason(pair, linked),
        List.copyOf(objections),
        false);
  }

  private String reason(WorkPair pair, boolean linked) {
    if (!linked) {
      return leftOut(pair)
          .findFirst()
          .filter(join -> likeness(pair) >= model.threshold())
          .map(join -> "the profile's workJoins leaves out '" + EnumLabels.of(join) + "'")
          .orElse("titles and creators have too little in common");
    } else if (pair.sharesNumber()) {
      return "they are versions under one identifier";
    } else if (pair.isLinked()) {
      return "a uniform or original title links them";
    } else if (pair.creators().fit() < 0) {
      return "the title is distinctive, and no creator speaks against it";
    }
    return pair.titles().isSame()
        ? "title and creators agree"
        : "the creators agree, and one title is a form of the other";
  }
}
