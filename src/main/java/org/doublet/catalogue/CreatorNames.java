package org.doublet.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.ScriptTables;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/** Frees names from the roles that catalogues write beside them: ", editor", ", Sir", "/著". */
public final class CreatorNames {
  private static final Set<String> ROLES =
      WordLists.of("relator.editor", "relator.other", "name.honorific");
  private static final List<String> SUFFIXES =
      WordLists.of("relator.suffix").stream()
          .sorted(Comparator.comparing(String::length).reversed())
          .toList();
  private static final Set<String> CORPORATE = WordLists.of("name.organisation", "name.body");
  private static final Map<String, String> CONTRIBUTORS = WordLists.keyed("contributor");
  private static final String OPENING = "([〔<〈【";
  private static final String CLOSING = ")]〕>〉】";
  private static final int SHORTEST_NAME = 2;
  private static final int LONGEST = 500;

  private CreatorNames() {}

  /** The names alone, each once. */
  public static List<String> withoutRoles(List<String> values) {
    boolean plain = true;
    for (String value : values) {
      plain &= value.indexOf(',') == value.lastIndexOf(',') && !WritingSystem.hasUnspaced(value);
    }
    if (plain) {
      return values;
    }
    List<String> names = new ArrayList<>();
    for (String value : values) {
      if (value.length() > LONGEST) {
        names.add(value);
      } else if (WritingSystem.hasUnspaced(value)) {
        addUnspaced(TextCleaner.clean(value), names);
      } else {
        names.add(withoutTrailingRoles(value));
      }
    }
    return names.stream().distinct().toList();
  }

  /** Adds a name as a qualifier if a role such as "narrator" follows it. */
  public static void addContributor(String value, Qualifiers qualifiers) {
    int mark = Math.max(value.lastIndexOf(','), value.lastIndexOf('('));
    if (mark > value.indexOf(',') || (mark > 0 && value.charAt(mark) == '(')) {
      addContributor(
          value.substring(0, mark),
          TextCleaner.words(TextCleaner.fold(value.substring(mark))),
          qualifiers);
    }
  }

  /** Adds a name as a qualifier, and says so, if it is in a role such as translator. */
  public static boolean addContributor(String name, List<String> relators, Qualifiers qualifiers) {
    String role = relators.isEmpty() ? null : CONTRIBUTORS.get(relators.get(0));
    if (role != null) {
      qualifiers.add(
          role, QualifierComparison.ANY_NAME, false, StringUtils.substringBefore(name, ","));
    }
    return role != null;
  }

  /** Whether a value names a body rather than a person. */
  public static boolean isBody(String value) {
    // An inverted name has a comma, and "Church" or "Bank" may be its family name.
    int comma = value.indexOf(',');
    String head = comma < 0 ? value : value.substring(0, comma);
    if (head.indexOf(' ') < 0 || head.length() < 10 || head.length() > LONGEST) {
      return false;
    }
    List<String> words = TextCleaner.words(TextCleaner.fold(head));
    return words.size() > 1
        && words.get(words.size() - 1).length() > 1
        && words.stream().anyMatch(CORPORATE::contains);
  }

  static boolean isCorporateWord(String word) {
    return CORPORATE.contains(word);
  }

  /** The text with a slash in place of each bracketed stretch, unless that is all of it. */
  static String withoutBrackets(String text) {
    StringBuilder out = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (OPENING.indexOf(c) >= 0 && i > 0) {
        depth++;
      } else if (CLOSING.indexOf(c) >= 0) {
        depth = Math.max(0, depth - 1);
        out.append('/');
      } else if (depth == 0 && OPENING.indexOf(c) < 0) {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static String withoutTrailingRoles(String value) {
    String name = StringUtils.stripEnd(value, ", ");
    while (name.indexOf(',') != name.lastIndexOf(',')) {
      int comma = name.lastIndexOf(',');
      List<String> words = TextCleaner.words(TextCleaner.fold(name.substring(comma + 1)));
      if (!words.stream()
          .allMatch(word -> ROLES.contains(word) || Character.isDigit(word.charAt(0)))) {
        break;
      }
      name = name.substring(0, comma);
    }
    return name;
  }

  /** A role ends a name. Spaces and slashes before it only part the family name from the rest. */
  private static void addUnspaced(String value, List<String> names) {
    for (String entry : StringUtils.split(value, ";、")) {
      StringBuilder name = new StringBuilder();
      String[] tokens = StringUtils.split(withoutBrackets(entry.replace("〕 ", "〕著 ")), " /∥‖|,・=.");
      for (String token : tokens) {
        String bare = withoutSuffixes(token, name.length());
        name.append(bare);
        if (bare.length() < token.length()) {
          finish(name, names);
        }
      }
      finish(name, names);
    }
  }

  /** "周作" loses its "作" whether or not that is a role, so that all its spellings still agree. */
  private static String withoutSuffixes(String token, int before) {
    for (String suffix : SUFFIXES) {
      int left = token.length() - suffix.length();
      if (token.endsWith(suffix) && (before + left == 0 || before + left >= SHORTEST_NAME)) {
        return withoutSuffixes(token.substring(0, left), before);
      }
    }
    return token;
  }

  private static void finish(StringBuilder name, List<String> names) {
    if (name.length() > 0) {
      names.add(ScriptTables.unifyVariants(name.toString()));
      name.setLength(0);
    }
  }
}
