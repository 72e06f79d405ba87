package org.doublet.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.doublet.profile.PreparedRecord;
import org.doublet.text.FoldedTitle;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;

/** Takes from a book's title what speaks of this edition, and not of the work. */
final class BookTitleTrimmer {
  /** A year so long before the edition is the work's own date. A nearer one may name an issue. */
  private static final int CLASSIC_YEARS = 30;

  private final PreparedRecord record;
  private final List<String> main;
  private List<String> subtitle;

  private BookTitleTrimmer(FoldedTitle title, PreparedRecord record) {
    this.record = record;
    List<String> words = TextCleaner.words(title.text());
    main = words.subList(0, TextCleaner.words(title.main()).size());
    subtitle = words.subList(main.size(), words.size());
  }

  static FoldedTitle trim(FoldedTitle title, PreparedRecord record) {
    if (title.main().isEmpty()) {
      return title;
    }
    BookTitleTrimmer trimmer = new BookTitleTrimmer(title, record);
    trimmer.dropDateOfWork();
    trimmer.dropApparatus();
    trimmer.dropSelection();
    String main = String.join(" ", trimmer.main);
    return new FoldedTitle(
        (main + " " + String.join(" ", trimmer.subtitle)).strip(), main.length(), title.parallel());
  }

  /** The years in the subtitle. */
  static List<String> datesOf(FoldedTitle title) {
    return years(TextCleaner.words(title.text().substring(title.mainLength())));
  }

  private static List<String> years(List<String> words) {
    return words.stream()
        .filter(word -> word.length() == 4 && NumberParser.year(word) > 0)
        .toList();
  }

  /** "Madame Bovary (1857)", but not "Letters, 1857" or "A history, 1789-1815". */
  private void dropDateOfWork() {
    List<String> years = years(subtitle);
    if (years.size() == 1
        && record.year() - NumberParser.year(years.get(0)) >= CLASSIC_YEARS
        && !record.creators().isEmpty()
        && !WorkWords.COLLECTIVE.containsAll(main)
        && (subtitle.indexOf(years.get(0)) == 0 || WorkWords.DESCRIPTIVE.contains(subtitle.get(0)))
        && (subtitle.size() == 1 || !Collections.disjoint(WorkWords.DESCRIPTIVE, subtitle))) {
      subtitle = new ArrayList<>(subtitle);
      subtitle.removeAll(years);
    }
  }

  /** "Poems: a selection". */
  private void dropSelection() {
    if (WorkWords.COLLECTIVE.containsAll(main)
        && subtitle.stream()
            .allMatch(
                word ->
                    WorkWords.SELECTIONS.contains(word)
                        || WorkWords.FUNCTION.contains(word)
                        || main.contains(word))) {
      subtitle = List.of();
    }
  }

  /** "Comédie en cinq actes", "édition du centenaire", "with an introduction and notes". */
  private void dropApparatus() {
    int addition = 0;
    while (addition < subtitle.size() && !WorkWords.ADDITIONS.contains(subtitle.get(addition))) {
      addition++;
    }
    List<String> before = subtitle.subList(0, addition);
    boolean described =
        !before.isEmpty()
            && (WorkWords.DESCRIPTIVE.contains(before.get(0))
                || (before.size() > 1
                    && WorkWords.APPARATUS.contains(before.get(before.size() - 1))));
    boolean accompanied =
        !Collections.disjoint(WorkWords.APPARATUS, subtitle.subList(addition, subtitle.size()))
            && (addition == 0 || !WorkWords.CONJUNCTIONS.contains(subtitle.get(addition)));
    List<String> markers = WorkTitle.of(String.join(" ", before)).markers();
    // The years in "text of the edition of 1869" are those of editions.
    boolean ofEditions = !before.isEmpty() && WorkWords.APPARATUS.contains(before.get(0));
    if (described && (markers.isEmpty() || (ofEditions && markers.equals(years(before))))) {
      subtitle = List.of();
    } else if (accompanied) {
      subtitle = before;
    }
  }
}
