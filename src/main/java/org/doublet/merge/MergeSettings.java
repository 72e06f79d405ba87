package org.doublet.merge;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.doublet.input.InputReader;

/**
 * What an admin has said about merging, beyond each field's rule.
 *
 * @param parallel sets of fields whose values go together by position, such as authors and their
 *     roles
 * @param stated the fields whose rule the profile spells out
 */
public record MergeSettings(List<List<String>> parallel, Set<String> stated) {

  /** Reads the component's {@code merge} and {@code profile} sections. */
  public static MergeSettings read(Map<String, Object> merge, Map<String, Object> profile) {
    InputReader settings = InputReader.settings("merge", merge).only("parallel");
    List<String> lists =
        settings.raw("parallel").isTextual()
            ? List.of(settings.text("parallel"))
            : settings.texts("parallel");
    List<List<String>> parallel =
        lists.stream().map(list -> List.of(list.split("[\\s,]+"))).toList();
    Set<String> seen = new HashSet<>();
    for (List<String> fields : parallel) {
      if (fields.size() < 2 || !fields.stream().allMatch(seen::add)) {
        throw settings.wrong(
            "parallel",
            "has " + fields + ": list two or more fields in each <str>, and each field once");
      }
    }
    InputReader fields = InputReader.settings("profile", profile).objectOrEmpty("fields");
    return new MergeSettings(
        parallel,
        fields.keys().stream()
            .filter(name -> fields.raw(name).has("merge"))
            .collect(Collectors.toSet()));
  }

  /** The fields that must come from the same member as this one, itself among them. */
  public List<String> parallelTo(String field) {
    return parallel.stream()
        .filter(fields -> fields.contains(field))
        .findFirst()
        .orElse(List.of(field));
  }
}
