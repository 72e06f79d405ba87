package org.doublet.score.feature;

import java.util.List;
import java.util.stream.Collectors;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.FoldedTitle;
import org.doublet.text.SoundSpelling;
import org.doublet.text.TextCleaner;
import org.doublet.text.TrigramSet;
import org.doublet.text.WritingSystem;

/**
 * Brings the texts of two records into one script, or leaves out those that have none in common.
 */
final class ScriptBridge {
  private static final List<Role> NAMES =
      List.of(Role.AUTHORS, Role.EDITORS, Role.VENUE, Role.PUBLISHER, Role.ORGANIZATION, Role.PART);

  /** From this share of letter triples, titles that mix scripts can be compared as they are. */
  private static final double MIXED_BUT_ALIKE = 0.5;

  /** From this likeness of their sounds, Latin titles are two romanisations of one. */
  private static final double SAME_SOUND = 0.9;

  /** Two romanisations share at least this share of their letter triples. */
  private static final double SOME_LETTERS = 0.25;

  /** Breaks a tie between two scripts, whichever record comes first. */
  private static final List<WritingSystem> SCRIPTS = List.of(WritingSystem.values());

  private ScriptBridge() {}

  static void alignTitles(AlignedRecords pair) {
    chooseTitles(pair);
    WritingSystem x = pair.a.titleScript();
    WritingSystem y = pair.b.titleScript();
    if (pair.a.title().isEmpty() || pair.b.title().isEmpty()) {
      return;
    }
    if (x == y) {
      if (x == WritingSystem.LATIN && mayBeTwoRomanisations(pair.a, pair.b)) {
        alignRomanisations(pair);
      }
    } else if (pair.a.titleTrigrams().containment(pair.b.titleTrigrams()) < MIXED_BUT_ALIKE) {
      // Consonants alone are too rough a spelling to overrule an ISBN and an extent.
      boolean vouched =
          !writeVowels(x, y)
              && pair.a.pages().last() > 0
              && pair.a.pages().equals(pair.b.pages())
              && ValueComparators.overlap(pair.a.text(Role.ISBN), pair.b.text(Role.ISBN)) > 0;
      pair.a = pair.a.with(vouched ? FoldedTitle.NONE : comparable(pair.a.title(), x, y));
      pair.b = pair.b.with(vouched ? FoldedTitle.NONE : comparable(pair.b.title(), x, y));
    }
  }

  static void alignNames(AlignedRecords pair) {
    for (Role role : NAMES) {
      String x = pair.a.text(role);
      String y = pair.b.text(role);
      if (!x.isEmpty() && !y.isEmpty() && !(isAscii(x) && isAscii(y))) {
        alignNames(pair, role, TextCleaner.split(x, ';'), TextCleaner.split(y, ';'));
      }
    }
  }

  /** Of titles in several scripts, the original script tells most. */
  private static void chooseTitles(AlignedRecords pair) {
    FoldedTitle otherA = otherTitle(pair.a);
    FoldedTitle otherB = otherTitle(pair.b);
    if (otherA.isEmpty() && otherB.isEmpty()) {
      return;
    }
    int best = 0;
    FoldedTitle[] chosen = {pair.a.title(), pair.b.title()};
    for (FoldedTitle x : List.of(pair.a.title(), otherA)) {
      for (FoldedTitle y : List.of(pair.b.title(), otherB)) {
        WritingSystem script = WritingSystem.of(x.text());
        boolean same = !x.isEmpty() && !y.isEmpty() && script == WritingSystem.of(y.text());
        int rank = !same ? 0 : script == WritingSystem.LATIN ? 1 : 2 + SCRIPTS.indexOf(script);
        if (rank > best) {
          best = rank;
          chosen = new FoldedTitle[] {x, y};
        }
      }
    }
    pair.a = pair.a.with(chosen[0]);
    pair.b = pair.b.with(chosen[1]);
  }

  private static FoldedTitle otherTitle(PreparedRecord record) {
    FoldedTitle title = record.title();
    if (title.parallel().isEmpty() || WritingSystem.of(title.parallel()) == record.titleScript()) {
      return record.details().otherTitle();
    }
    return new FoldedTitle(title.parallel(), title.parallel().length(), "");
  }

  private static boolean mayBeTwoRomanisations(PreparedRecord a, PreparedRecord b) {
    return a.year() == b.year()
        && a.venue().isEmpty()
        && b.venue().isEmpty()
        && a.titleTrigrams().containment(b.titleTrigrams()) > SOME_LETTERS
        && a.titleTrigrams().containment(b.titleTrigrams()) < SAME_SOUND
        && SoundSpelling.mayBeRomanised(a.title().text())
        && SoundSpelling.mayBeRomanised(b.title().text());
  }

  private static void alignRomanisations(AlignedRecords pair) {
    FoldedTitle x = sound(pair.a.title(), true);
    FoldedTitle y = sound(pair.b.title(), true);
    if (new TrigramSet(x.text()).containment(new TrigramSet(y.text())) >= SAME_SOUND) {
      pair.a = pair.a.with(x);
      pair.b = pair.b.with(y);
      for (Role role : NAMES) {
        pair.a = pair.a.with(role, SoundSpelling.of(pair.a.text(role), true));
        pair.b = pair.b.with(role, SoundSpelling.of(pair.b.text(role), true));
      }
    }
  }

  private static void alignNames(AlignedRecords pair, Role role, List<String> x, List<String> y) {
    for (WritingSystem script : WritingSystem.values()) {
      String ofA = inScript(x, script);
      String ofB = inScript(y, script);
      if (!ofA.isEmpty() && !ofB.isEmpty()) {
        pair.a = pair.a.with(role, ofA);
        pair.b = pair.b.with(role, ofB);
        return;
      }
    }
    WritingSystem first = WritingSystem.of(pair.a.text(role));
    WritingSystem second = WritingSystem.of(pair.b.text(role));
    boolean vowels = writeVowels(first, second);
    String ofA = SoundSpelling.of(pair.a.text(role), vowels);
    String ofB = SoundSpelling.of(pair.b.text(role), vowels);
    // A few consonants that differ may still be one name.
    if (first.romanises()
        && second.romanises()
        && (vowels || CharacterPairs.contained(ofA, ofB) >= MIXED_BUT_ALIKE)) {
      pair.a = pair.a.with(role, ofA);
      pair.b = pair.b.with(role, ofB);
    } else {
      pair.leaveOut(role);
    }
  }

  private static String inScript(List<String> names, WritingSystem script) {
    return names.stream()
        .filter(name -> WritingSystem.of(name) == script)
        .collect(Collectors.joining(";"));
  }

  private static FoldedTitle comparable(FoldedTitle title, WritingSystem x, WritingSystem y) {
    return x.romanises() && y.romanises() ? sound(title, writeVowels(x, y)) : FoldedTitle.NONE;
  }

  private static FoldedTitle sound(FoldedTitle title, boolean vowels) {
    String text = SoundSpelling.of(title.text(), vowels);
    int main = SoundSpelling.of(title.main(), vowels).length();
    return new FoldedTitle(text, Math.min(main, text.length()), "");
  }

  private static boolean writeVowels(WritingSystem x, WritingSystem y) {
    return x != WritingSystem.ABJAD && y != WritingSystem.ABJAD;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
