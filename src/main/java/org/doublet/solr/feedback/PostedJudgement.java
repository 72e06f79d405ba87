package org.doublet.solr.feedback;

import com.fasterxml.jackson.databind.JsonNode;
import org.doublet.crowd.Answer;
import org.doublet.crowd.RecordPair;
import org.doublet.input.InputReader;
import org.jspecify.annotations.Nullable;

/**
 * A vote or a decision as it is posted.
 *
 * @param place where it stands in the request, for error messages
 * @param answer null to retract
 */
public record PostedJudgement(
    String place, String a, String b, String by, @Nullable Answer answer, boolean gold) {

  public PostedJudgement {
    if (a.equals(b)) {
      throw new IllegalArgumentException(place + "record '" + a + "' is paired with itself");
    }
  }

  public static PostedJudgement of(InputReader entry, String by, boolean gold) {
    JsonNode duplicate = entry.required("duplicate");
    Answer answer =
        duplicate.isNull()
            ? null
            : Answer.parse(duplicate.asText())
                .orElseThrow(
                    () -> entry.wrong("'duplicate' must be true, false, \"unsure\" or null"));
    return new PostedJudgement(entry.place(), entry.id("a"), entry.id("b"), by, answer, gold);
  }

  public RecordPair pair() {
    return new RecordPair(a, b);
  }

  public IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(place + problem);
  }
}
