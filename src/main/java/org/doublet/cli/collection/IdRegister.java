package org.doublet.cli.collection;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives out ids, and remembers them. Decisions name ids, so a record must get its old one back, and
 * no other record may ever get it: not even one that has the same row number in a later export.
 */
public final class IdRegister {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final String FORMAT = "{\"format\":1}";
  private static final int LONGEST_ID = 200;

  /** The ways to know a record again, the surest first. Null where one does not apply. */
  private static final List<Function<RecordMarks, @Nullable List<Object>>> LIKENESSES =
      List.of(
          marks -> List.of(marks.given(), marks.content(), marks.file()),
          marks -> List.of(marks.given(), marks.content()),
          marks -> marks.given().matches("\\d{0,7}") ? List.of(marks.content()) : null,
          marks -> marks.given().isEmpty() ? null : List.of(marks.given(), marks.title()),
          marks ->
              marks.given().isEmpty() || marks.rest() == 0
                  ? null
                  : List.of(marks.given(), marks.rest()));

  record RegisteredId(String id, RecordMarks marks) {}

  private final Map<String, RecordMarks> known = new LinkedHashMap<>();

  /** An empty register if there is no such file. */
  public static IdRegister load(Path file) {
    IdRegister register = new IdRegister();
    try {
      List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of(FORMAT);
      if (lines.isEmpty() || !lines.get(0).equals(FORMAT)) {
        throw new IOException("it does not start with " + FORMAT);
      }
      for (String line : lines.subList(1, lines.size())) {
        RegisteredId entry = MAPPER.readValue(line, RegisteredId.class);
        register.known.put(entry.id(), entry.marks());
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "Cannot read %s, which ties decisions to records: %s".formatted(file, e.getMessage()), e);
    }
    return register;
  }

  public void save(Path file) {
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    try {
      try (Writer out = Files.newBufferedWriter(draft)) {
        out.write(FORMAT + "\n");
        for (Map.Entry<String, RecordMarks> entry : known.entrySet()) {
          out.write(MAPPER.writeValueAsString(new RegisteredId(entry.getKey(), entry.getValue())));
          out.write('\n');
        }
      }
      Files.write(draft, new byte[0], StandardOpenOption.APPEND, StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The records' ids, in their order. Among equal records, that order decides. */
  List<String> assign(List<RecordMarks> records) {
    String[] ids = new String[records.size()];
    Set<String> claimed = new HashSet<>();
    if (!known.isEmpty()) {
      LIKENESSES.forEach(likeness -> recognise(records, likeness, ids, claimed));
    }
    Map<String, Integer> uses = new HashMap<>();
    records.forEach(marks -> uses.merge(marks.given(), 1, Integer::sum));
    Map<String, Integer> copies = new HashMap<>();
    for (int i = 0; i < ids.length; i++) {
      RecordMarks marks = records.get(i);
      if (ids[i] == null) {
        String given = isUsable(marks.given()) ? marks.given() : "";
        boolean free =
            !given.isEmpty() && uses.getOrDefault(given, 0) == 1 && !known.containsKey(given);
        String hash = HexFormat.of().toHexDigits(marks.content()).substring(0, 12);
        String stem = (given.isEmpty() ? "r" : given) + "-" + hash;
        ids[i] = free ? given : stem;
        while (!free && (known.containsKey(ids[i]) || uses.containsKey(ids[i]))) {
          ids[i] = stem + "-" + (copies.merge(stem, 1, Integer::sum) + 1);
        }
      }
      known.put(ids[i], marks);
    }
    return List.of(ids);
  }

  private static boolean isUsable(String id) {
    return id.length() <= LONGEST_ID && id.chars().noneMatch(Character::isISOControl);
  }

  private void recognise(
      List<RecordMarks> records,
      Function<RecordMarks, @Nullable List<Object>> likeness,
      String[] ids,
      Set<String> claimed) {
    Map<List<Object>, Queue<String>> unclaimed = new HashMap<>();
    known.forEach(
        (id, marks) -> {
          List<Object> key = claimed.contains(id) ? null : likeness.apply(marks);
          if (key != null) {
            unclaimed.computeIfAbsent(key, unused -> new ArrayDeque<>(1)).add(id);
          }
        });
    for (int i = 0; i < ids.length; i++) {
      Queue<String> alike = ids[i] == null ? unclaimed.get(likeness.apply(records.get(i))) : null;
      if (alike != null && !alike.isEmpty()) {
        ids[i] = alike.remove();
        claimed.add(ids[i]);
      }
    }
  }
}
