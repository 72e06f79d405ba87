package org.doublet.solr.curation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.doublet.crowd.DecisionContradiction;
import org.doublet.crowd.RecordPair;
import org.doublet.group.Grouping;
import org.doublet.solr.api.LatestResultCache;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.work.GroupingLevel;

/** Finds the decisions that cannot all hold. */
final class ContradictionFinder {
  private final FeedbackState feedback;
  private final GroupService service;
  private final LatestResultCache<List<DecisionContradiction>> ofEditions =
      new LatestResultCache<>();
  private final LatestResultCache<List<DecisionContradiction>> ofWorks = new LatestResultCache<>();

  ContradictionFinder(FeedbackState feedback, GroupService service) {
    this.feedback = feedback;
    this.service = service;
  }

  /**
   * @param fresh whether to wait for the editions, should they matter
   */
  List<DecisionContradiction> at(GroupingLevel level, boolean fresh) {
    Map<RecordPair, Boolean> editions = feedback.decided();
    if (level == GroupingLevel.EDITION) {
      return ofEditions.get(List.of(editions), () -> DecisionContradiction.among(editions));
    }
    Map<RecordPair, Boolean> works = feedback.decidedOfWorks();
    // Editions give way to "different works", so they only matter to a chain with a "one work".
    Optional<GroupsSnapshot> held =
        works.containsValue(true) && works.containsValue(false)
            ? service.latestEditions(fresh)
            : Optional.empty();
    try (GroupsSnapshot groups = held.orElse(null)) {
      return ofWorks.get(
          List.of(editions, works, groups == null ? 0L : groups.stamp()),
          () ->
              DecisionContradiction.among(
                  works, groups == null ? editions : withCopies(editions, works, groups)));
    }
  }

  /** In a decision on works a record stands for its edition, whoever made that. */
  private static Map<RecordPair, Boolean> withCopies(
      Map<RecordPair, Boolean> editions, Map<RecordPair, Boolean> works, GroupsSnapshot groups) {
    Map<RecordPair, Boolean> copies = new LinkedHashMap<>(editions);
    Map<Integer, String> firstIds = new HashMap<>();
    List<String> ids = works.keySet().stream().flatMap(pair -> pair.ids().stream()).toList();
    new TreeMap<>(groups.corpus().find(ids))
        .forEach(
            (id, doc) -> {
              int edition = groups.editions().groupOf(doc);
              String first = edition == Grouping.ALONE ? null : firstIds.putIfAbsent(edition, id);
              if (first != null) {
                copies.put(new RecordPair(first, id), true);
              }
            });
    return copies;
  }
}
