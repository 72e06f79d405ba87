package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.SolrHome;
import org.doublet.tools.solr.SolrProcess;
import org.junit.jupiter.api.Test;

/** What stock Solr survives in 256 MB, it survives with dedup. */
class SmallHeapIT {
  private static final int RECORDS = 5000;

  @Test
  void largePagesAndTheirWarmingFit() throws IOException {
    SolrProcess.Options small =
        SolrProcess.Options.defaults()
            .withJvmFlags("-Xmx256m", "-XX:+ExitOnOutOfMemoryError", "-XX:TieredStopAtLevel=1");
    try (SolrProcess solr = SolrProcess.start(SolrHome.temporary().withSharedPlugin(), small)) {
      // Solr's own cache of documents would fill the heap as well.
      Http core =
          solr.createCore("c", LargeRequestsTest.warming().withoutInSolrconfig("//documentCache"));
      for (int from = 0; from < RECORDS; from += 100) {
        core.add(IntStream.range(from, from + 100).mapToObj(LargeRequestsTest::bulky).toList());
      }
      core.commit();

      for (String mode : List.of("true&dedup.versions=0", "auto&facet=true&facet.field=year")) {
        String search = "/select?q=*:*&rows=100000&dedup=" + mode;
        try (InputStream page = URI.create(core.url() + search).toURL().openStream()) {
          assertThat(page.transferTo(OutputStream.nullOutputStream()))
              .isGreaterThan(RECORDS * 60_000L);
        }
      }
      core.index(ShelfFixture.records());

      assertThat(ShelfFixture.works(core)).isEqualTo(RECORDS / 2 + 3);
      assertThat(solr.log()).doesNotContain("OutOfMemoryError");
    }
  }
}
