package org.doublet.work;

import java.util.HashSet;
import java.util.Set;
import org.doublet.text.WordLists;

/** The word lists of the work level. */
final class WorkWords {
  static final Set<String> CONJUNCTIONS = of("conjunction");
  static final Set<String> ALTERNATIVES = of("alternative");
  static final Set<String> BYLINES = of("byline");
  static final Set<String> FUNCTION =
      union(
          WordLists.of(
              "function", "work.function", "work.article", "work.addition", "work.lineage"),
          CONJUNCTIONS,
          ALTERNATIVES,
          BYLINES);
  static final Set<String> COUNTED = of("counted");
  static final Set<String> NEUTRAL = union(of("neutral"), COUNTED);
  static final Set<String> FRAMING = of("framing");
  static final Set<String> OPENINGS = of("opening");
  static final Set<String> GENRES = of("genre");
  static final Set<String> PROSE = of("kind.prose");
  static final Set<String> STAGE = of("kind.stage");
  static final Set<String> DESCRIPTIVE = of("descriptive");
  static final Set<String> APPARATUS = of("apparatus");
  static final Set<String> ADDITIONS = of("addition");
  static final Set<String> NOTICES =
      WordLists.of("notice.correction", "notice.reply", "notice.comment");
  static final Set<String> COMPANIONS = union(of("companion"), WordLists.of("companion"), NOTICES);
  static final Set<String> PAPER_COMPANIONS = of("companion.paper");
  static final Set<String> REVIEWS = union(of("review"), NOTICES);
  static final Set<String> OMNIBUSES = of("omnibus");
  static final Set<String> ADAPTATIONS = of("adaptation");
  static final Set<String> AUDIENCES = of("audience");
  static final Set<String> PERIODIC = of("periodic");
  static final Set<String> RECURRING = union(of("recurring"), PERIODIC);
  static final Set<String> COLLECTIVE = union(of("collective"), FUNCTION);
  static final Set<String> GENERIC = union(WordLists.of("generic"), FUNCTION, Set.of("s"));

  /** Words that so many titles have that sharing one says little. */
  static final Set<String> STOCK = union(COLLECTIVE, GENERIC, OPENINGS, RECURRING);

  static final Set<String> RELEASES = of("release");
  static final Set<String> STANDARDS = of("standard");
  static final Set<String> LINEAGE = of("lineage");
  static final Set<String> NAME_FILLERS = union(of("lineage.filler"), FUNCTION);
  static final Set<String> SELECTIONS = of("selection");
  static final Set<String> INDEFINITE = of("indefinite");

  private WorkWords() {}

  private static Set<String> of(String name) {
    return WordLists.of("work." + name);
  }

  @SafeVarargs
  private static Set<String> union(Set<String>... lists) {
    Set<String> all = new HashSet<>();
    for (Set<String> list : lists) {
      all.addAll(list);
    }
    return Set.copyOf(all);
  }
}
