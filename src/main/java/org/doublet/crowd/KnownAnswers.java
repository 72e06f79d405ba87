package org.doublet.crowd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.doublet.group.Corpus;
import org.doublet.group.PairConstraint;
import org.doublet.group.PairConstraint.Authority;

/** All that people have said: curators' decisions, which outrank the crowd's consensus. */
public record KnownAnswers(Map<RecordPair, Boolean> decisions, Consensus consensus) {

  /** The verdicts on pairs that no curator has decided. */
  public Stream<PairConsensus> undecided() {
    return consensus.verdicts().entrySet().stream()
        .filter(verdict -> !decisions.containsKey(verdict.getKey()))
        .map(Map.Entry::getValue);
  }

  /** One constraint for each pair that is decided or confident. */
  public List<PairConstraint> constraints() {
    List<PairConstraint> constraints = new ArrayList<>();
    decisions.forEach((pair, same) -> constraints.add(constraint(pair, same, Authority.DECISION)));
    undecided()
        .filter(PairConsensus::confident)
        .map(verdict -> constraint(verdict.pair(), verdict.duplicate(), Authority.CONSENSUS))
        .forEach(constraints::add);
    return List.copyOf(constraints);
  }

  private static PairConstraint constraint(
      RecordPair pair, boolean duplicate, Authority authority) {
    return new PairConstraint(pair.a(), pair.b(), duplicate, authority);
  }

  /** Drops what is said of records that are gone: nothing may be derived through those. */
  public KnownAnswers within(Corpus corpus) {
    Set<String> present =
        corpus
            .find(
                Stream.concat(decisions.keySet().stream(), consensus.verdicts().keySet().stream())
                    .flatMap(pair -> pair.ids().stream())
                    .toList())
            .keySet();
    return new KnownAnswers(
        among(present, decisions),
        new Consensus(among(present, consensus.verdicts()), consensus.confidences()));
  }

  private static <V> Map<RecordPair, V> among(Set<String> ids, Map<RecordPair, V> all) {
    Map<RecordPair, V> kept = new LinkedHashMap<>(all);
    kept.keySet().removeIf(pair -> !ids.containsAll(pair.ids()));
    return kept;
  }

  boolean isSettled(RecordPair pair) {
    PairConsensus verdict = consensus.verdicts().get(pair);
    return decisions.containsKey(pair) || (verdict != null && verdict.confident());
  }

  List<Vote> votesOn(RecordPair pair) {
    PairConsensus verdict = consensus.verdicts().get(pair);
    return verdict == null ? List.of() : verdict.votes();
  }
}
