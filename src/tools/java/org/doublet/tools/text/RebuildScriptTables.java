package org.doublet.tools.text;

import com.google.common.collect.Lists;
import com.ibm.icu.text.Transliterator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.text.TextCleaner;

/** Extracts from ICU the tables of Han variants and of romanisation that the jar carries. */
public final class RebuildScriptTables {
  private static final Path FOLDER = Path.of("src/main/resources/org/doublet/text/scripts");
  private static final String HEADER =
      "# Written by rebuild-script-tables from ICU. Copyright Unicode, Inc.; see THIRD-PARTY.txt.";
  private static final int ENTRIES_PER_LINE = 20;

  /** The national schemes come first, since they are nearer to what libraries write. */
  private static final String TO_LATIN =
      "Russian-Latin/BGN; Ukrainian-Latin/BGN; Serbian-Latin/BGN; Any-Latin; Latin-ASCII";

  private RebuildScriptTables() {}

  public static void main(String[] args) throws IOException {
    write("han", hanVariants());
    write("latin", romanisation());
  }

  private static List<String> hanVariants() {
    Transliterator simplifier = Transliterator.getInstance("Hant-Hans");
    return letters(0x3400, 0x9fff)
        .map(han -> han + "=" + simplifier.transliterate(han))
        .filter(entry -> entry.length() == 3 && entry.charAt(0) != entry.charAt(2))
        .toList();
  }

  private static List<String> romanisation() {
    Transliterator romaniser = Transliterator.getInstance(TO_LATIN);
    List<String> entries = new ArrayList<>();
    Stream.of(letters(0x370, 0x6ff), letters(0x10d0, 0x10fa), Stream.of("αυ", "ευ", "ου"))
        .flatMap(letters -> letters)
        .filter(
            letter ->
                TextCleaner.fold(letter + letter).equals(letter + letter) || letter.equals("σ"))
        .forEach(
            letter -> {
              // After a consonant, since a Cyrillic vowel gains a glide at the start of a word.
              String latin = romaniser.transliterate("м" + letter).substring(1);
              entries.add(letter + "=" + latin.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
            });
    return entries;
  }

  private static Stream<String> letters(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .filter(Character::isLetter)
        .mapToObj(Character::toString);
  }

  private static void write(String name, List<String> entries) throws IOException {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    Lists.partition(entries, ENTRIES_PER_LINE).forEach(line -> lines.add(String.join(" ", line)));
    Path file = Files.createDirectories(FOLDER).resolve(name + ".txt");
    Files.write(file, lines);
    System.out.printf("%s: %d entries%n", file, entries.size());
  }
}
