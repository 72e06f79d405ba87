package org.doublet.solr.feedback;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.doublet.solr.api.RouteCall;
import org.jspecify.annotations.Nullable;

/** What files of votes and of decisions share: the parameters, and how their ids are found. */
public final class FileImport {
  private enum UnknownIds {
    SKIP,
    REJECT
  }

  private FileImport() {}

  public static @Nullable Charset encoding(RouteCall call) {
    String name = call.params().get("encoding");
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("encoding '" + name + "' is unknown; try windows-1252", e);
    }
  }

  /** The lines under their records' ids, without those that {@code unknown=skip} leaves out. */
  public static List<PostedJudgement> resolve(List<PostedJudgement> lines, RouteCall call) {
    Set<String> known =
        call.records()
            .visible(
                StoredJudgements.idsIn(lines).stream()
                    .flatMap(id -> Stream.of(id, tidy(id)))
                    .distinct()
                    .toList());
    // An id may start or end with a space, so it is tidied only if it is unknown.
    UnaryOperator<String> resolve = id -> known.contains(id) ? id : tidy(id);
    boolean skipUnknown = call.options().choice("unknown", UnknownIds.REJECT) == UnknownIds.SKIP;
    return lines.stream()
        .map(
            line ->
                new PostedJudgement(
                    line.place(),
                    resolve.apply(line.a()),
                    resolve.apply(line.b()),
                    line.by(),
                    line.answer(),
                    line.gold()))
        .filter(line -> !skipUnknown || (known.contains(line.a()) && known.contains(line.b())))
        .toList();
  }

  private static String tidy(String id) {
    return Normalizer.normalize(id.strip(), Normalizer.Form.NFC);
  }
}
