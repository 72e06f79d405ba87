package org.doublet.catalogue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.doublet.text.TextCleaner;

/**
 * Gathers the named values that tell one item from others of its title, and compares two records'.
 *
 * <p>As text, each name is an entry: the letter of its comparison, in upper case if it is firm, the
 * name, and the tokens. So a stored record needs no table to be compared.
 */
public final class Qualifiers {
  private static final int LONGEST_VALUE = 400;
  private static final int LONGEST_TOKEN = 30;
  private static final int MOST_TOKENS = 16;
  private static final int MOST_NAMES = 24;

  /** What two records' qualifiers say of them, from the least to the most against. */
  public enum Verdict {
    /** No name has a value in both. */
    SILENT,
    AGREE,
    DETAIL_CONFLICTS,
    FIRM_CONFLICT
  }

  private final Map<String, Set<String>> entries = new TreeMap<>();

  /** Adds a value as typed. A conflict in a firm one counts even where an identifier is shared. */
  public void add(String name, QualifierComparison comparison, boolean firm, String value) {
    char letter = firm ? Character.toUpperCase(comparison.letter) : comparison.letter;
    add(
        letter + name.replace(' ', '_').replace(';', '_'),
        comparison.tokens(TextCleaner.truncate(value, LONGEST_VALUE)));
  }

  /** Adds what {@link #text} wrote. */
  public void addAll(String text) {
    for (String entry : TextCleaner.split(text, ';')) {
      List<String> words = TextCleaner.words(entry);
      add(words.get(0), words.subList(1, words.size()));
    }
  }

  private void add(String key, List<String> tokens) {
    if (!tokens.isEmpty() && (entries.size() < MOST_NAMES || entries.containsKey(key))) {
      Set<String> known = entries.computeIfAbsent(key, unused -> new LinkedHashSet<>());
      for (int i = 0; i < tokens.size() && known.size() < MOST_TOKENS; i++) {
        known.add(TextCleaner.truncate(tokens.get(i), LONGEST_TOKEN));
      }
    }
  }

  /** The stored form; empty if nothing was added. */
  public String text() {
    StringJoiner text = new StringJoiner(";");
    entries.forEach((key, tokens) -> text.add(key + " " + String.join(" ", tokens)));
    return text.toString();
  }

  /** Compares two stored forms, name by name. */
  public static Verdict compare(String a, String b) {
    if (a.isEmpty() || b.isEmpty() || a.equals(b)) {
      return a.isEmpty() || b.isEmpty() ? Verdict.SILENT : Verdict.AGREE;
    }
    Verdict worst = Verdict.SILENT;
    List<String> others = TextCleaner.split(b, ';');
    for (String entry : TextCleaner.split(a, ';')) {
      int tokens = entry.indexOf(' ') + 1;
      for (String other : others) {
        if (other.regionMatches(0, entry, 0, tokens)) {
          Verdict verdict =
              compare(entry.charAt(0), entry.substring(tokens), other.substring(tokens));
          worst = verdict.compareTo(worst) > 0 ? verdict : worst;
        }
      }
    }
    return worst;
  }

  private static Verdict compare(char letter, String a, String b) {
    for (QualifierComparison comparison : QualifierComparison.values()) {
      if (comparison.letter == Character.toLowerCase(letter)
          && comparison.conflict(TextCleaner.words(a), TextCleaner.words(b))) {
        return comparison.letter == letter ? Verdict.DETAIL_CONFLICTS : Verdict.FIRM_CONFLICT;
      }
    }
    return Verdict.AGREE;
  }
}
