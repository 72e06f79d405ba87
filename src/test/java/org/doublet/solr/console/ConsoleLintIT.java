package org.doublet.solr.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs ESLint, as pinned and configured in src/build/eslint, on the console's JavaScript. */
class ConsoleLintIT {
  private static final Path CONSOLE = Path.of("src/main/resources/org/doublet/solr/console");
  private static final Path INSTALLED = Path.of("target", "eslint").toAbsolutePath();
  private static final String NPM = File.separatorChar == '\\' ? "npm.cmd" : "npm";
  private static final String NO_NODE = "ESLint needs Node 18.18 or later, with npm, on PATH";

  private record Finished(int exitCode, String output) {}

  @BeforeAll
  static void installEslint() throws IOException, InterruptedException {
    if (System.getenv("CI") == null) {
      assumeTrue(hasNpm(), NO_NODE);
    } else {
      assertThat(hasNpm()).as(NO_NODE).isTrue();
    }
    PathUtils.copyDirectory(
        Path.of("src/build/eslint"), INSTALLED, StandardCopyOption.REPLACE_EXISTING);
    Finished install =
        run(INSTALLED, NPM, "ci", "--prefer-offline", "--ignore-scripts", "--no-audit");
    assertThat(install.exitCode()).as(install.output()).isZero();
  }

  @Test
  void consoleIsClean() throws IOException, InterruptedException {
    Finished lint = lint(CONSOLE);

    assertThat(lint.exitCode()).as(lint.output()).isZero();
  }

  @Test
  void misspeltNameFails(@TempDir Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("slip.js"), "const title = 'a';\ndocument.title = titel;\n");

    Finished lint = lint(folder);

    assertThat(lint.exitCode()).isEqualTo(1);
    assertThat(lint.output()).contains("'titel' is not defined");
  }

  private static Finished lint(Path folder) throws IOException, InterruptedException {
    String eslint = INSTALLED.resolve("node_modules/eslint/bin/eslint.js").toString();
    String config = INSTALLED.resolve("eslint.config.js").toString();
    return run(folder, "node", eslint, "--config", config, "--max-warnings", "0", ".");
  }

  private static boolean hasNpm() throws InterruptedException {
    try {
      return run(CONSOLE, NPM, "--version").exitCode() == 0;
    } catch (IOException notFound) {
      return false;
    }
  }

  private static Finished run(Path folder, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Finished(process.waitFor(), output);
  }
}
