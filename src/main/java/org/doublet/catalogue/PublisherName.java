package org.doublet.catalogue;

import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.doublet.text.ScriptTables;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/** Finds the publisher in an imprint. */
public final class PublisherName {
  private static final Set<String> UNNAMED = WordLists.of("publisher.unnamed");
  private static final int LONGEST_PLACE = 40;

  private PublisherName() {}

  /** The folded name, without a place before it and a year or a reading after it. */
  public static String of(String value) {
    String name = StringUtils.stripEnd(TextCleaner.clean(value), " :;,");
    int colon = name.indexOf(':');
    if (colon > 0 && colon <= LONGEST_PLACE && isPlace(name.substring(0, colon))) {
      name = name.substring(colon + 1);
    }
    if (WritingSystem.hasUnspaced(name)) {
      name = CreatorNames.withoutBrackets(StringUtils.substringBefore(name, "|"));
    }
    String folded = TextCleaner.foldContent(name);
    int end = folded.length();
    while (end > 0
        && (folded.charAt(end - 1) == ' ' || Character.isDigit(folded.charAt(end - 1)))) {
      end--;
    }
    folded = end > 0 && folded.length() - end > 4 ? folded.substring(0, end) : folded;
    return UNNAMED.contains(folded) ? "" : ScriptTables.unifyVariants(folded);
  }

  /** A colon also parts a publisher from its distributor, and a body from its printer. */
  private static boolean isPlace(String before) {
    for (String word : TextCleaner.words(TextCleaner.fold(before))) {
      if (CreatorNames.isCorporateWord(word)) {
        return false;
      }
    }
    return true;
  }
}
