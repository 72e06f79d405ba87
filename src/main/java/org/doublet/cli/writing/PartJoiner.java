package org.doublet.cli.writing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.doublet.cli.reading.DerivedFields;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.RecordPart;
import org.doublet.text.TextCleaner;

/** Makes one record of a group: the kept one, unchanged, plus what the others add to it. */
final class PartJoiner {
  /** What becomes of a duplicate's part. */
  enum Taking {
    /** It speaks of that record alone. */
    NEVER,
    /** It describes the publication, which needs only one. */
    IF_MISSING,
    /** It is somebody's work or holding, and adds up. */
    ALWAYS
  }

  /** What a format must say for its records to be joined. */
  interface PartRules {
    /** The record's own parts if it came in this format, else empty. */
    List<RecordPart> original(FileRecord record);

    /** A record of another format in this one. */
    List<RecordPart> render(CitedRecord record);

    Taking taking(RecordPart part);

    /** The same for names that stand in for each other. */
    default String family(RecordPart part) {
      return part.name();
    }

    /** Adds a part that the record lacks. */
    void add(List<RecordPart> record, RecordPart part);

    /** Adds what the record lacks of a part's values. False if it cannot hold them. */
    boolean join(List<RecordPart> record, RecordPart part);

    /** A duplicate's parts as they must be to stand in this record. */
    default List<RecordPart> adapt(List<RecordPart> parts, List<RecordPart> record) {
      return parts;
    }
  }

  /** The pieces that lengthen a value, as a last page does. */
  private static final Set<String> ENDINGS = Set.of("last_page", "subtitle", "series_number");

  private final PartRules rules;
  private final WritingNotes notes;

  PartJoiner(PartRules rules, WritingNotes notes) {
    this.rules = rules;
    this.notes = notes;
  }

  List<RecordPart> join(KeptRecord kept) {
    List<RecordPart> record = new ArrayList<>(rules.original(kept.head()));
    Map<String, Object> said = new HashMap<>(kept.head().document());
    if (record.isEmpty()) {
      said.putAll(kept.merged().get());
      record.addAll(rules.render(new CitedRecord(said, kept.head())));
    }
    for (FileRecord duplicate : kept.duplicates()) {
      List<RecordPart> parts = rules.original(duplicate);
      if (parts.isEmpty()) {
        parts = rules.render(new CitedRecord(duplicate.document(), duplicate));
      }
      parts = rules.adapt(parts, record);
      if (kept.otherEditions().contains(duplicate.id())) {
        take(parts.stream().filter(this::fitsAnyEdition).toList(), Map.of(), record, said);
      } else {
        take(parts, duplicate.document(), record, said);
        duplicate.document().forEach(said::putIfAbsent);
      }
    }
    return record;
  }

  /** Notes and holdings do, but not pages or an ISBN. */
  private boolean fitsAnyEdition(RecordPart part) {
    return rules.taking(part) == Taking.ALWAYS
        && (part.field().isEmpty() || part.field().startsWith(DocumentFields.OTHER));
  }

  private void take(
      List<RecordPart> parts,
      Map<String, Object> theirs,
      List<RecordPart> record,
      Map<String, Object> ours) {
    Map<String, List<String>> held = new HashMap<>();
    Set<String> pieces = new HashSet<>();
    for (RecordPart part : record) {
      if (!part.value().isBlank()) {
        held.computeIfAbsent(rules.family(part), unused -> new ArrayList<>()).add(part.value());
        pieces.add(part.field());
      }
    }
    Set<String> differing = new LinkedHashSet<>();
    for (RecordPart part : parts) {
      Taking taking =
          part.name().isEmpty() || part.value().isBlank() ? Taking.NEVER : rules.taking(part);
      if (taking == Taking.ALWAYS && !rules.join(record, part)) {
        differing.add(part.name());
      }
      if (taking != Taking.IF_MISSING) {
        continue;
      }
      List<String> values = held.getOrDefault(rules.family(part), List.of());
      String field = DerivedFields.target(part.field());
      String known = DocumentFields.text(ours, field);
      String other = DocumentFields.text(theirs, field);
      if (values.isEmpty() && (known.isEmpty() || lengthens(part, known, other, pieces))) {
        rules.add(record, part);
      } else if ((known.isEmpty() || !meanTheSame(known, other))
          && values.stream().noneMatch(value -> meanTheSame(value, part.value()))) {
        differing.add(field.isEmpty() ? part.name() : field);
      }
    }
    differing.forEach(notes::differs);
  }

  /** Whether a part carries a known value further, as a full date does a year. */
  private static boolean lengthens(
      RecordPart part, String known, String other, Set<String> pieces) {
    return part.field().equals("year")
        ? part.value().replace("\"", "").matches(Pattern.quote(known) + "[-/]\\w.*")
        : ENDINGS.contains(part.field())
            && !pieces.contains(part.field())
            && other.startsWith(known)
            && !other.equals(known);
  }

  private static boolean meanTheSame(String a, String b) {
    return a.equals(b) || TextCleaner.fold(a).equals(TextCleaner.fold(b));
  }

  /** The index of the last part with a name, or -1. */
  static int lastIndex(List<RecordPart> record, String name) {
    int index = record.size() - 1;
    while (index >= 0 && !record.get(index).name().equals(name)) {
      index--;
    }
    return index;
  }
}
