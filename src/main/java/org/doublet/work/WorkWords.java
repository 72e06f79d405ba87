package org.doublet.work;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.doublet.text.WordLists;

/** The word lists of the work level. */
final class WorkWords {
  static final Set<String> ARTICLES = of("article");
  static final Set<String> CONJUNCTIONS = of("conjunction");
  static final Set<String> ALTERNATIVES = of("alternative");
  static final Set<String> FUNCTION = union(WordLists.of("function"), ARTICLES, CONJUNCTIONS);
  static final Set<String> NEUTRAL = union(of("neutral"), FUNCTION);
  static final Set<String> FRAMING = union(of("framing"), FUNCTION);
  static final Set<String> COUNTED = of("counted");
  static final Set<String> GENRES = of("genre");
  static final Set<String> DESCRIPTIVE = of("descriptive");
  static final Set<String> APPARATUS = of("apparatus");
  static final Set<String> ADDITIONS = of("addition");
  static final Set<String> BYLINES = of("byline");
  static final Set<String> NOTICES =
      WordLists.of("notice.correction", "notice.reply", "notice.comment");
  static final Set<String> COMPANIONS = union(of("companion"), WordLists.of("companion"), NOTICES);
  static final Set<String> PAPER_COMPANIONS = of("companion.paper");
  static final Set<String> AUDIENCES = of("audience");
  static final Set<String> PERIODIC = of("periodic");
  static final Set<String> RECURRING = union(of("recurring"), PERIODIC);
  static final Set<String> COLLECTIVE = union(of("collective"), FUNCTION);
  static final Set<String> GENERIC = union(WordLists.of("generic"), FUNCTION, Set.of("s"));

  private WorkWords() {}

  /** Changes when a list does. */
  static int digest() {
    return List.of(WordLists.keyed("work"), NEUTRAL, COMPANIONS, GENERIC).hashCode();
  }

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
