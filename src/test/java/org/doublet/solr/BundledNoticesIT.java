package org.doublet.solr;

import static org.apache.commons.lang3.StringUtils.normalizeSpace;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the jar's META-INF/THIRD-PARTY.txt against what the jar and its libraries contain. */
class BundledNoticesIT {
  private static final Pattern LIBRARY = Pattern.compile("(?m)^ +(\\S+:\\S+:\\S+) in (\\S+)$");

  private static String notices;
  private static List<Library> libraries;
  private static List<String> entries;

  /** A line of the notices: "GROUP:ARTIFACT:VERSION in PACKAGE". */
  private record Library(String coordinates, String bundledAs) {
    boolean holds(String entry) {
      return entry.startsWith(bundledAs.replace('.', '/') + "/");
    }

    Path original() {
      String[] parts = coordinates.split(":");
      Path folder = Path.of(parts[0].replace('.', '/'), parts[1], parts[2]);
      return JarFiles.libraries().stream()
          .filter(jar -> jar.getParent().endsWith(folder))
          .findFirst()
          .orElseThrow(() -> new AssertionError("The build does not use " + coordinates));
    }
  }

  @BeforeAll
  static void readJar() throws IOException {
    notices = JarFiles.text(JarFiles.PLUGIN, "META-INF/THIRD-PARTY.txt");
    libraries =
        LIBRARY.matcher(notices).results().map(m -> new Library(m.group(1), m.group(2))).toList();
    entries = JarFiles.entries(JarFiles.PLUGIN);
  }

  @Test
  void everyBundledClassHasANotice() {
    Set<String> packagesWithoutNotice = new TreeSet<>();
    for (String entry : entries) {
      if (entry.endsWith(".class")
          && !entry.matches("org/doublet/(?!shaded/).*")
          && libraries.stream().noneMatch(library -> library.holds(entry))) {
        packagesWithoutNotice.add(entry.replaceFirst("/[^/]*$", ""));
      }
    }

    assertThat(packagesWithoutNotice).as("packages that THIRD-PARTY.txt must list").isEmpty();
  }

  @Test
  void everyListedLibraryIsBundledAndItsOwnNoticeIsRepeated() throws IOException {
    assertThat(libraries).isNotEmpty();
    for (Library library : libraries) {
      assertThat(entries.stream().anyMatch(library::holds)).as("%s is bundled", library).isTrue();
      for (String name : JarFiles.entries(library.original())) {
        if (name.matches("(?i)(META-INF/)?NOTICE(\\.txt|\\.md)?")) {
          assertThat(normalizeSpace(notices))
              .as("%s of %s", name, library.coordinates())
              .contains(normalizeSpace(JarFiles.text(library.original(), name)));
        }
      }
    }
  }

  @Test
  void jarHoldsItsOwnLicenceAndJustThoseThatTheNoticesName() throws IOException {
    Stream<String> named =
        Pattern.compile("licenses/[\\w.-]+\\.txt")
            .matcher(notices)
            .results()
            .map(MatchResult::group);

    assertThat(JarFiles.text(JarFiles.PLUGIN, "META-INF/LICENSE"))
        .isEqualTo(Files.readString(Path.of("LICENSE")));
    assertThat(entries)
        .filteredOn(entry -> entry.matches("META-INF/licenses/.+"))
        .hasSameElementsAs(named.map(name -> "META-INF/" + name).toList());
  }
}
