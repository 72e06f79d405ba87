package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.doublet.tools.solr.LinkCheck;
import org.doublet.tools.solr.StockSolr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every class of the packaged jar links on the oldest and the newest Solr that it supports. */
class LinkCheckIT {
  @Test
  void linksOnTheOldestSolr() throws IOException {
    assertThat(LinkCheck.problems(JarFiles.PLUGIN, StockSolr.classPath("9.4.0"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 10})
  void linksOnTheDistribution(int major) throws IOException {
    Path solr = ReleaseFixture.require(major);

    assertThat(LinkCheck.problems(JarFiles.PLUGIN, StockSolr.classPath(solr))).isEmpty();
  }

  @Test
  void findsEachKindOfBreak(@TempDir Path folder) throws IOException {
    Path solr = ReleaseFixture.require(10);
    Path source =
        Files.writeString(
            folder.resolve("Nine.java"),
            """
            import org.apache.solr.handler.component.*;
            abstract class Nine extends SearchComponent {
              public void initializeMetrics(org.apache.solr.metrics.SolrMetricsContext c, String s) {}
              int stage(ResponseBuilder search) { return search.stage; }
              Object writer() { return org.apache.solr.response.BinaryResponseWriter.class; }
              java.util.function.Function<org.apache.lucene.search.BooleanClause, Object> query() {
                return org.apache.lucene.search.BooleanClause::getQuery;
              }
            }""");
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "" + source))
        .isZero();

    assertThat(LinkCheck.problems(folder, StockSolr.classPath(solr)))
        .satisfiesExactly(
            problem -> assertThat(problem).contains("cannot see", "stage"),
            problem -> assertThat(problem).contains("never called", "initializeMetrics"),
            problem -> assertThat(problem).contains("no class", "BinaryResponseWriter"),
            problem -> assertThat(problem).contains("no ", "getQuery"));
  }
}
