package org.doublet.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads person names in either order, one to a value or many in one. */
public final class NameParser {
  private static final int LONGEST_VALUE = 200_000;
  private static final Set<String> CONJUNCTIONS = WordLists.of("name.conjunction");
  private static final Set<String> NOISE = WordLists.of("name.noise");

  private NameParser() {}

  /** The people named by a field's values, in order, without placeholders and "et al.". */
  public static List<PersonName> parse(List<String> values) {
    return parse(values, Integer.MAX_VALUE);
  }

  /** As {@link #parse(List)}, but only the first {@code limit} people. */
  public static List<PersonName> parse(List<String> values, int limit) {
    List<PersonName> names = new ArrayList<>();
    for (int i = 0; i < values.size() && names.size() < limit; i++) {
      String value = TextCleaner.clean(TextCleaner.truncate(values.get(i), LONGEST_VALUE));
      List<String> entries = TextCleaner.split(value.replace('|', ';').replace('、', ';'), ';');
      for (String entry : entries) {
        if (entry.contains(", ") || !TextCleaner.isPlaceholder(entry)) {
          readEntry(entry, values.size() > 1 || entries.size() > 1, names);
        }
      }
    }
    return names.size() > limit ? names.subList(0, limit) : names;
  }

  private static void readEntry(String entry, boolean oneOfMany, List<PersonName> names) {
    List<String> tokens = tokens(entry);
    if (!tokens.contains(",") && NameWords.isOrganisation(tokens)) {
      names.add(new PersonName("", String.join(" ", tokens)));
      return;
    }
    List<List<String>> parts = new ArrayList<>();
    List<String> part = new ArrayList<>();
    for (String token : tokens) {
      boolean conjunction = CONJUNCTIONS.contains(token);
      if (!conjunction && !token.equals(",")) {
        part.add(token);
      } else if (!part.isEmpty()) {
        parts.add(part);
        part = new ArrayList<>();
      }
      if (conjunction) {
        readParts(parts, false, names);
        parts.clear();
      }
    }
    if (!part.isEmpty()) {
      parts.add(part);
    }
    readParts(parts, oneOfMany, names);
  }

  /** Commas separate either people, or a family name from its given names. */
  private static void readParts(
      List<List<String>> parts, boolean oneOfMany, List<PersonName> names) {
    int i = 0;
    while (i < parts.size()) {
      List<String> part = parts.get(i++);
      if (i < parts.size() && isInverted(part, parts.get(i), parts.size() == 2, oneOfMany)) {
        names.add(NameWords.inverted(part, parts.get(i++)));
      } else if (!NameWords.allInitials(part) || parts.size() == 1) {
        names.add(NameWords.inOrder(part));
      }
    }
  }

  private static boolean isInverted(
      List<String> first, List<String> second, boolean onlyTwo, boolean oneOfMany) {
    if (NameWords.isBareFamily(first) || (onlyTwo && oneOfMany)) {
      return true;
    }
    if (NameWords.anyInitial(first)) {
      return false;
    }
    return NameWords.allInitials(second)
        || (onlyTwo && (second.size() == 1 || NameWords.isInitial(second.get(second.size() - 1))));
  }

  /** Words and commas, without bracketed asides, life dates, suffixes and "et al.". */
  private static List<String> tokens(String entry) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i <= entry.length(); i++) {
      char c = i < entry.length() ? entry.charAt(i) : ' ';
      boolean afterInitial = c == '.' && i - start == 1;
      if (c == ' ' || c == ',' || c == '(' || c == ')' || afterInitial) {
        if (depth == 0 && i > start) {
          addToken(entry.substring(start, afterInitial ? i + 1 : i), tokens);
        }
        if (c == ',' && depth == 0) {
          tokens.add(",");
        }
        depth = Math.max(0, depth + (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0));
        start = i + 1;
      }
    }
    return tokens;
  }

  private static void addToken(String token, List<String> tokens) {
    int start = 0;
    int end = token.length();
    while (start < end && !Character.isLetterOrDigit(token.codePointAt(start))) {
      start++;
    }
    if (token.equals("&")) {
      tokens.add(token);
    }
    if (start == end || Character.isDigit(token.charAt(start))) {
      return;
    }
    String word = token.substring(start);
    if (word.length() == 1 || word.charAt(1) == '.') {
      tokens.add(word);
      return;
    }
    String lower = word.toLowerCase(Locale.ROOT);
    int last = tokens.size() - 1;
    if ((lower.equals("al") || lower.equals("al.")) && last >= 0 && isEt(tokens.get(last))) {
      tokens.remove(last);
    } else if (!NOISE.contains(lower) || word.equals("JR")) {
      boolean punctuated = word.length() > 2 && ".:]".indexOf(word.charAt(word.length() - 1)) >= 0;
      tokens.add(punctuated ? word.substring(0, word.length() - 1) : word);
    }
  }

  private static boolean isEt(String token) {
    return token.equalsIgnoreCase("et");
  }
}
