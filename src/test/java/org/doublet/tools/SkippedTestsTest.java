package org.doublet.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedTestsTest {
  @Test
  void namesThisBuildsSkipsOnceEachByCause(@TempDir Path target) throws IOException {
    SkippedTests skipped = new SkippedTests(target);
    assertThat(skipped.since(Instant.EPOCH)).isEmpty();

    skipped.add("FloorTest.holds", "Assumption failed: needs the labelled data");
    skipped.add("FloorTest.holds", "Assumption failed: the labelled data is absent");
    skipped.add("LintIT", "Assumption failed: needs\n\tNode");

    assertThat(skipped.since(Instant.EPOCH))
        .startsWith("Skipped (needs Node):\n  LintIT\nSkipped for lack of labelled data in ")
        .endsWith("(docs/figures/accuracy.md says where it is published):\n  FloorTest.holds\n");
    assertThat(skipped.since(Instant.MAX)).isEmpty();
  }
}
