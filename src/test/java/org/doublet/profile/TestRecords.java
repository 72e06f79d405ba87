package org.doublet.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Records for tests. */
public final class TestRecords {
  private static final List<String> PIECES =
      List.of(
          ("\\|{|}|\\\"|\\c |$|&|&#|&amp;|;|<|>|<i>|[|]|(|)|,|.|:| |  |-|--|/|'|%|%2F|\t|\0|Ã|©|â€|é|ß|İ|β"
                  + "|山|の|한|ि|\u0301|\ud83d|\ude00|𠮷|ﷺ|0|1|12|1999|99999999999|10.5555/|978|X|iv|Mar"
                  + "|p.|S|and|et al.|van|Jr.|A|AB|Smith|part|erratum|v |vol|the|editorial|learning|ж|ال|ו|上|第|巻|著|文庫|版|〔|〕|∥|昭和| = |v.|l.|ed.|i.e.|by|Retracted:|Board")
              .split("\\|", 0));

  private TestRecords() {}

  /** A record from field names and values in turn; a repeated name adds a value. */
  public static SourceRecord of(String... namesAndValues) {
    Map<String, List<String>> fields = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields
          .computeIfAbsent(namesAndValues[i], name -> new ArrayList<>())
          .add(namesAndValues[i + 1]);
    }
    return new SourceRecord("id", fields);
  }

  /** A record whose values are random runs of what normalisers treat specially. */
  public static SourceRecord fuzzed(Profile profile, Random random) {
    Map<String, List<String>> fields = new HashMap<>();
    for (FieldSpec field : profile.fields()) {
      fields.put(
          field.name(), Stream.generate(() -> noise(random)).limit(random.nextInt(3)).toList());
    }
    return new SourceRecord("id", fields);
  }

  /** The default fields, a subtitle, and one field of the admin's own for each kind. */
  public static Profile profileOfEveryKind() {
    Map<String, Object> fields = new TreeMap<>(Map.of("subtitle", "subtitle"));
    for (ValueKind kind : ValueKind.values()) {
      fields.put("own_" + kind, Map.of("role", "other", "kind", kind.name()));
    }
    return Profile.parse(Map.of("fields", fields));
  }

  private static String noise(Random random) {
    return random
        .ints(random.nextInt(10), 0, PIECES.size())
        .mapToObj(at -> PIECES.get(at) + (random.nextBoolean() ? " " : ""))
        .collect(Collectors.joining());
  }
}
