package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.doublet.tools.solr.OfficialSolr;
import org.doublet.tools.solr.PackageRepository;

/** What the tests under the official distributions share: the bundle, and its manual's commands. */
final class ReleaseFixture {
  private ReleaseFixture() {}

  /** Skips the calling test where a distribution is missing, except in CI. */
  static Path require(int major) {
    String missing = "needs Solr " + major + " in SOLR" + major + "_DIR, as .ci/run installs it";
    boolean present = OfficialSolr.distribution(major).isPresent();
    if (System.getenv("CI") == null) {
      assumeTrue(present, missing);
    }
    assertThat(present).as(missing).isTrue();
    return OfficialSolr.distribution(major).orElseThrow();
  }

  static String version() throws IOException {
    return PackageRepository.versionOf(JarFiles.PLUGIN);
  }

  /** Unpacks the bundle into a folder, and returns its top folder. */
  static Path unpack(Path folder) throws IOException {
    String name = "solr-doublet-" + version();
    try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", name + ".zip"))) {
      PathUtils.copyDirectory(zip.getPath("/" + name), folder.resolve(name));
    }
    return folder.resolve(name);
  }

  /** The first commands below a heading of the bundle's manual, less those that set variables. */
  static String commands(Path page, String heading) throws IOException {
    String text = Files.readString(page);
    return Pattern.compile("(?s)```sh\n(.*?)```")
        .matcher(text.substring(text.indexOf("# " + heading)))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1)
        .replaceAll("(?m)^[A-Z]+=.*\n", "");
  }

  /** The packaged jar under another version number. */
  static Path jarOfRelease(String version, Path folder) throws IOException {
    Path jar = Files.copy(JarFiles.PLUGIN, folder.resolve(version + ".jar"));
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      Path manifest = files.getPath("META-INF/MANIFEST.MF");
      Files.writeString(
          manifest,
          Files.readString(manifest).replaceFirst("(?<=Implementation-Version: )\\S+", version));
    }
    return jar;
  }

  static void assertLinked(OfficialSolr solr) {
    assertThat(solr.log().lines())
        .noneMatch(
            Pattern.compile("NoSuch(Method|Field)Error|NoClassDefFound|AccessControlException")
                .asPredicate());
  }
}
