package org.doublet.cli.writing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.doublet.cli.reading.FileRecord;

/**
 * A record to write, with those that it stands for.
 *
 * @param otherEditions the ids of those duplicates whose description does not fit the head
 * @param merged gives the named fields of the group by the merge rules, which only a record that
 *     changes its format needs
 */
public record KeptRecord(
    FileRecord head,
    List<FileRecord> duplicates,
    Set<String> otherEditions,
    Supplier<Map<String, Object>> merged) {

  /** A record without duplicates, or an aside. */
  public static KeptRecord alone(FileRecord record) {
    return new KeptRecord(record, List.of(), Set.of(), record::document);
  }

  List<FileRecord> members() {
    return Stream.concat(Stream.of(head), duplicates.stream()).toList();
  }
}
