package org.doublet.cli.writing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.doublet.cli.reading.FileRecord;

/**
 * The keys that kept records are cited by. Each keeps its own, unless an earlier one has it too:
 * BibTeX ignores the case of keys, and all but the first entry with one.
 */
final class CitationKeys {
  private final Function<FileRecord, String> given;
  private final WritingNotes notes;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, String> byId = new HashMap<>();

  /** By a file and a key in it: the key that cites that publication now. */
  private final Map<List<String>, String> successors = new HashMap<>();

  CitationKeys(
      Iterable<KeptRecord> records, Function<FileRecord, String> given, WritingNotes notes) {
    this.given = given;
    this.notes = notes;
    List<KeptRecord> clashing = new ArrayList<>();
    for (KeptRecord kept : records) {
      if (kept.head().isAside()) {
        continue;
      }
      String key = given.apply(kept.head());
      if (!key.isEmpty() && taken.add(folded(key))) {
        assign(kept, key);
      } else {
        clashing.add(kept);
      }
    }
    for (KeptRecord kept : clashing) {
      String own = given.apply(kept.head());
      String stem = own.isEmpty() ? kept.head().id() : own;
      String key = stem;
      for (int copy = 2; !taken.add(folded(key)); copy++) {
        key = stem + "-" + copy;
      }
      assign(kept, key);
      if (!own.isEmpty()) {
        notes.key("%s in %s (now %s)".formatted(own, kept.head().file(), key));
      }
    }
  }

  private void assign(KeptRecord kept, String key) {
    byId.put(kept.head().id(), key);
    for (FileRecord member : kept.members()) {
      successors.putIfAbsent(List.of(member.file(), folded(given.apply(member))), key);
    }
  }

  String of(KeptRecord kept) {
    return byId.getOrDefault(kept.head().id(), "");
  }

  /** What a key that a file uses has become. */
  String successor(String file, String key) {
    return successors.getOrDefault(List.of(file, folded(key)), key);
  }

  /** The duplicates' keys that no other record has. To be asked once for each record. */
  List<String> aliases(KeptRecord kept) {
    Set<String> aliases = new LinkedHashSet<>();
    for (FileRecord duplicate : kept.duplicates()) {
      String key = given.apply(duplicate);
      // An id that was made up for a record has never been cited.
      if (key.isEmpty() || key.equals(of(kept)) || duplicate.hasMadeUpId()) {
        continue;
      }
      if (taken.add(folded(key)) || key.equalsIgnoreCase(of(kept))) {
        aliases.add(key);
      } else if (!aliases.contains(key)) {
        notes.key("%s in %s (now %s)".formatted(key, duplicate.file(), of(kept)));
      }
    }
    return List.copyOf(aliases);
  }

  private static String folded(String key) {
    return key.toLowerCase(Locale.ROOT);
  }
}
