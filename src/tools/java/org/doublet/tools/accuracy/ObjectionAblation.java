package org.doublet.tools.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.doublet.input.EnumLabels;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.ForestScorer;
import org.doublet.score.ForestScoring;
import org.doublet.score.Model;
import org.doublet.score.feature.Objection;
import org.doublet.tools.data.Dataset;

/**
 * Prints, as Markdown, which verdicts of {@code general} change when one objection is switched off.
 * A labelled pair is judged by a model that has not seen it.
 */
public final class ObjectionAblation {
  /** The columns of the table. */
  private enum Effect {
    KEEPS_DISTINCT_APART,
    KEEPS_DUPLICATES_APART,
    YIELDS_TO_DUPLICATES,
    YIELDS_TO_DISTINCT,
    DECIDES_HARD_CASE
  }

  private final Map<Objection, int[]> counts = new EnumMap<>(Objection.class);

  private ObjectionAblation() {}

  public static void main(String[] args) {
    ObjectionAblation ablation = new ObjectionAblation();
    ModelRecipe recipe = ModelRecipe.GENERAL;
    CrossValidation folds = CrossValidation.of(recipe);
    recipe.collections().forEach(name -> ablation.add(LabelledCollection.load(name), folds));
    Profile profile = Profile.bibliographic();
    Model shipped = Model.shipped(recipe.modelName());
    for (JsonNode pair : HardCases.all()) {
      if (!pair.get("duplicate").asBoolean()) {
        PreparedRecord a = profile.prepare(Dataset.toRecord("a", pair.get("a")));
        PreparedRecord b = profile.prepare(Dataset.toRecord("b", pair.get("b")));
        ablation.judge(
            shipped,
            (ForestScorer) shipped.scorer(profile),
            a,
            b,
            Effect.DECIDES_HARD_CASE,
            Effect.YIELDS_TO_DISTINCT);
      }
    }
    ablation.print(recipe);
  }

  private void add(LabelledCollection collection, CrossValidation folds) {
    List<PreparedRecord> records = collection.prepared();
    List<ForestScorer> scorers =
        folds.models().stream()
            .map(model -> (ForestScorer) model.scorer(collection.profile()))
            .toList();
    for (int[] pair : CandidatePairs.of(collection.profile(), records)) {
      PreparedRecord a = records.get(pair[0]);
      PreparedRecord b = records.get(pair[1]);
      String work = collection.groupOf(a.id());
      boolean duplicate = work.equals(collection.groupOf(b.id()));
      int fold = CrossValidation.fold(work);
      judge(
          folds.models().get(fold),
          scorers.get(fold),
          a,
          b,
          duplicate ? Effect.KEEPS_DUPLICATES_APART : Effect.KEEPS_DISTINCT_APART,
          duplicate ? Effect.YIELDS_TO_DUPLICATES : Effect.YIELDS_TO_DISTINCT);
    }
  }

  private void judge(
      Model model,
      ForestScorer scorer,
      PreparedRecord a,
      PreparedRecord b,
      Effect ifDecisive,
      Effect ifOutweighed) {
    ForestScoring scoring = (ForestScoring) model.scoring();
    ToDoubleFunction<ForestScorer.Evidence> score =
        pair -> pair.score(scoring.forest()::logOdds, scoring.objections());
    scorer
        .evidence(a, b)
        .ifPresent(
            pair -> {
              boolean joined = score.applyAsDouble(pair) >= model.threshold();
              for (Objection objection : pair.raised()) {
                if (joined) {
                  countsOf(objection)[ifOutweighed.ordinal()]++;
                } else if (score.applyAsDouble(pair.without(Set.of(objection)))
                    >= model.threshold()) {
                  countsOf(objection)[ifDecisive.ordinal()]++;
                }
              }
            });
  }

  private int[] countsOf(Objection objection) {
    return counts.computeIfAbsent(objection, unused -> new int[Effect.values().length]);
  }

  private void print(ModelRecipe recipe) {
    System.out.println(
        "| Objection | Force | Alone parts: distinct | Alone parts: duplicates"
            + " | Outweighed: duplicates | Outweighed: distinct | Hard cases |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|");
    for (Objection objection : recipe.policy().heeded()) {
      StringBuilder row = new StringBuilder("| `" + EnumLabels.of(objection) + "` | ");
      row.append(EnumLabels.of(recipe.policy().force(objection)));
      for (int count : countsOf(objection)) {
        row.append(" | ").append(count);
      }
      System.out.println(row + " |");
    }
  }
}
