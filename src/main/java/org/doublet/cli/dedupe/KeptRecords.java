package org.doublet.cli.dedupe;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.writing.KeptRecord;

/** Which of a collection's records are kept, and for which others. */
final class KeptRecords {
  private final FileCollection collection;
  private final FoundGroups found;
  private final int[] heads;
  private final Map<Integer, List<Integer>> groupsByHead = new HashMap<>();

  KeptRecords(FileCollection collection, FoundGroups found) {
    this.collection = collection;
    this.found = found;
    heads = IntStream.range(0, collection.size()).toArray();
    for (List<String> ids : found.groups()) {
      List<Integer> group = ids.stream().map(collection::number).toList();
      group.forEach(member -> heads[member] = group.get(0));
      groupsByHead.put(group.get(0), group);
    }
  }

  /** The record that is kept for this one, which may be itself. */
  int head(int record) {
    return heads[record];
  }

  boolean isKept(int record) {
    return heads[record] == record;
  }

  /** The kept records and all asides, in the order of the input. Each is read when it is asked. */
  Iterable<KeptRecord> kept() {
    return inOrder(record -> isKept(record) ? List.of(withDuplicates(record)) : List.of(), false);
  }

  /** The other records, each as it came, with the BibTeX abbreviations that they may need. */
  Iterable<KeptRecord> removed() {
    return inOrder(
        record -> isKept(record) ? List.of() : List.of(KeptRecord.alone(collection.record(record))),
        true);
  }

  private Iterable<KeptRecord> inOrder(IntFunction<List<KeptRecord>> choice, boolean onlyMacros) {
    return Iterables.concat(
        Iterables.transform(
            IntStream.rangeClosed(0, heads.length).boxed().toList(),
            record -> {
              List<KeptRecord> next = new ArrayList<>();
              for (FileRecord aside : collection.asidesBefore(record)) {
                if (!onlyMacros
                    || aside.parts().stream()
                        .anyMatch(part -> part.text().matches("(?is)\\s*@\\s*string.*"))) {
                  next.add(KeptRecord.alone(aside));
                }
              }
              if (record < heads.length) {
                next.addAll(choice.apply(record));
              }
              return next;
            }));
  }

  private KeptRecord withDuplicates(int record) {
    List<Integer> group = groupsByHead.get(record);
    if (group == null) {
      return KeptRecord.alone(collection.record(record));
    }
    List<FileRecord> members = group.stream().map(collection::record).toList();
    Map<Boolean, List<FileRecord>> byEdition =
        members.stream()
            .collect(
                Collectors.partitioningBy(
                    member -> found.areCopies().test(collection.id(record), member.id())));
    List<FileRecord> copies = byEdition.getOrDefault(true, List.of());
    return new KeptRecord(
        members.get(0),
        members.subList(1, members.size()),
        byEdition.getOrDefault(false, List.of()).stream()
            .map(FileRecord::id)
            .collect(Collectors.toSet()),
        () -> found.merger().apply(copies));
  }
}
