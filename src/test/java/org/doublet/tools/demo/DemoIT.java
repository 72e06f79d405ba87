package org.doublet.tools.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.doublet.tools.solr.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(printed, true, UTF_8);

  @Test
  void servesAUsersOwnFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my papers.csv"),
            """
            Title;Author;Journal;Year;Volume;Pages;Shelf
            Computing Machinery and Intelligence;A. M. Turing;Mind;1950;59;433-460;A1
            Computing machinery and intelligence.;Turing, Alan;Mind;(1950);59;pp. 433-60;B2
            Random Forests;Leo Breiman;Machine Learning;2001;45;5-32;C3
            """);
    Demo demo = new Demo(out, file.toString(), "--port", "0");

    try (TrialSolr solr = demo.startSolr()) {
      demo.show(solr);

      Http core = solr.core();
      assertThat(printed.toString(UTF_8))
          .containsSubsequence(
              "other_shelf",
              "2 publications",
              "copies agree",
              "without dedup: 2 found",
              "with dedup=true: 1 found",
              "2 versions",
              core.url() + "/dedup/ui");
      assertThat(core.tryGet("/dedup/ui").header("Content-Type")).startsWith("text/html");
      assertThat(core.select("q", "forests").at("/response/docs/0/other_shelf").asText())
          .isEqualTo("C3");
    }
  }

  @Test
  void refusesBadArgumentsBeforeSolrStarts() throws IOException {
    assertThatThrownBy(() -> new Demo(out, "--port", "http")).hasMessageContaining("--port takes");
    assertThatThrownBy(() -> new Demo(out, "--colour"))
        .hasMessageContainingAll("--colour", "Usage");
    assertThatThrownBy(() -> new Demo(out, "--model", "poems")).hasMessageContaining("poems");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(() -> new Demo(out, "--port", "" + taken.getLocalPort()))
          .hasMessageContaining("not free");
    }
  }
}
