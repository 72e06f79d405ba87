package org.doublet.solr.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.Test;

class ConsoleFilesTest {
  private static final Path FOLDER = Path.of("src/main/resources/org/doublet/solr/console");

  @Test
  void servesEveryFileOfTheConsoleAndNoOther() throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.walk(FOLDER)) {
      names =
          files
              .filter(Files::isRegularFile)
              .map(file -> FOLDER.relativize(file).toString().replace(File.separatorChar, '/'))
              .toList();
    }
    assertThat(ConsoleFiles.NAMES).containsExactlyInAnyOrderElementsOf(names);

    try (LocalSolr solr = LocalSolr.start()) {
      Http core = solr.createCore("c");
      for (String name : names) {
        assertThat(core.tryGet("/dedup/ui/" + name).body())
            .isEqualTo(Files.readString(FOLDER.resolve(name)));
      }
      for (String path : List.of("/dedup/ui", "/dedup/ui/")) {
        Reply page = core.tryGet(path, "wt", "xml");
        assertThat(page.header("Content-Type")).startsWith("text/html");
        assertThat(page.body()).contains("<title>Doublet</title>");
        assertThat(core.tryGet(path, "file", "boot.js").header("Content-Type"))
            .startsWith("text/javascript");
      }
      for (String other : List.of("Assets.class", "../store/schema.xml", "")) {
        Reply refused = core.tryGet("/dedup/ui", "file", other);
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.error()).contains("no file named");
      }
      assertThat(core.tryGet("/dedup/ui/absent.js").status()).isEqualTo(404);
    }
  }
}
