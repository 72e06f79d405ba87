package org.doublet.solr.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doublet.group.PairConstraint;
import org.doublet.input.EnumLabels;
import org.doublet.key.BlockingKey;
import org.doublet.key.BlockingKeyMaker;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.ScoreExplanation;
import org.doublet.score.feature.NamedObjection;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.work.EditionRelation;
import org.doublet.work.GroupingLevel;

/**
 * Says why two records are, or are not, the same, naming only the fields that the caller may see.
 */
public final class PairExplainer {
  private final Profile profile;
  private final GroupingCriteria criteria;
  private final Predicate<String> shown;

  /** Whether two records are the same, with the score and the explanation. */
  public record Verdict(double score, boolean duplicate, Map<String, Object> explanation) {}

  public PairExplainer(Profile profile, GroupingCriteria criteria, Predicate<String> shown) {
    this.profile = profile;
    this.criteria = criteria;
    this.shown = shown;
  }

  /** Judges a pair on its own, apart from any other member of their groups. */
  public Verdict judge(PreparedRecord a, PreparedRecord b) {
    if (criteria.level() == GroupingLevel.WORK) {
      Verdict asCopies = new PairExplainer(profile, criteria.editions(), shown).judge(a, b);
      Verdict verdict = asCopies.duplicate() ? asCopies : judgeAtLevel(a, b);
      if (verdict.duplicate()) {
        verdict
            .explanation()
            .put(
                "relation",
                EnumLabels.of(
                    asCopies.duplicate() ? EditionRelation.SAME : EditionRelation.of(a, b)));
      }
      return verdict;
    }
    return judgeAtLevel(a, b);
  }

  /** The score alone. Copies are of one work, and keep the score that they have as copies. */
  public double score(PreparedRecord a, PreparedRecord b) {
    GroupingCriteria editions = criteria.editions();
    double asCopies = editions.scorer().score(a, b);
    return criteria.level() == GroupingLevel.EDITION || editions.judge().isDuplicate(asCopies)
        ? asCopies
        : criteria.scorer().score(a, b);
  }

  private Verdict judgeAtLevel(PreparedRecord a, PreparedRecord b) {
    boolean ofWorks = criteria.level() == GroupingLevel.WORK;
    ScoreExplanation scored = criteria.scorer().explain(a, b, criteria.judge().threshold());
    boolean duplicate = criteria.judge().isDuplicate(scored.score());
    String reason = scored.reason();
    String authority = "scorer";
    Optional<PairConstraint> said = criteria.constraintOn(a.id(), b.id());
    Optional<String> barred =
        profile.limits().whyApart(a, b, ofWorks ? Set.of() : profile.distinctSources());
    if (said.isPresent()) {
      boolean decided = said.get().authority() == PairConstraint.Authority.DECISION;
      duplicate = said.get().duplicate();
      authority = decided ? "decision" : "votes";
      reason =
          (decided ? "a curator decided" : "voters agree")
              + " that they are "
              + (duplicate ? "the same" : "different")
              + (!ofWorks ? "" : duplicate ? " work" : " works");
    } else if (duplicate && barred.isPresent()) {
      duplicate = false;
      authority = "profile";
      reason = barred.get();
    } else if (!mayTellReason(scored)) {
      reason = duplicate ? "the score reaches the threshold" : "the score is below the threshold";
    }
    Map<String, Double> similarities = new LinkedHashMap<>(scored.similarities());
    similarities.keySet().removeIf(shown.negate());
    Map<String, Object> explanation = new LinkedHashMap<>();
    explanation.put("score", scored.score());
    explanation.put("threshold", criteria.judge().threshold());
    explanation.put("authority", authority);
    explanation.put("reason", reason);
    explanation.put("decidedBy", scored.decidedBy().stream().filter(shown).toList());
    explanation.put("objections", objections(scored));
    explanation.put("sharedKeys", sharedKeys(a, b));
    explanation.put("similarities", similarities);
    return new Verdict(scored.score(), duplicate, explanation);
  }

  Map<String, Object> explainMember(PreparedRecord head, PreparedRecord member) {
    Verdict verdict = judgeAtLevel(head, member);
    Map<String, Object> explanation = new LinkedHashMap<>(verdict.explanation());
    if (!verdict.duplicate()) {
      explanation.put("authority", "group");
      explanation.put(
          "reason", "it belongs with the group as a whole, though this pair alone is not enough");
    }
    return explanation;
  }

  /** The names of what speaks against a pair, strongest first. */
  public List<String> objections(PreparedRecord a, PreparedRecord b) {
    return objections(criteria.scorer().explain(a, b, criteria.judge().threshold()));
  }

  private List<String> objections(ScoreExplanation scored) {
    return scored.objections().stream().filter(this::mayTell).map(NamedObjection::label).toList();
  }

  private boolean mayTellReason(ScoreExplanation scored) {
    return scored.decidedBy().stream().allMatch(shown)
        && scored.objections().stream()
            .filter(objection -> objection.reason().equals(scored.reason()))
            .allMatch(this::mayTell);
  }

  /** Where no field has the objection's role, it may have been read from any other. */
  private boolean mayTell(NamedObjection objection) {
    return profile.field(objection.role()).map(List::of).orElseGet(profile::comparedFields).stream()
        .allMatch(field -> shown.test(field.name()));
  }

  private List<String> sharedKeys(PreparedRecord a, PreparedRecord b) {
    BlockingKeyMaker blocking = new BlockingKeyMaker(profile);
    Set<Long> others = blocking.of(b).stream().map(BlockingKey::hash).collect(Collectors.toSet());
    return blocking.of(a).stream()
        .filter(key -> others.contains(key.hash()) && key.fields().stream().allMatch(shown))
        .map(BlockingKey::name)
        .distinct()
        .toList();
  }
}
