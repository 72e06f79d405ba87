package org.doublet;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.doublet.solr.cloud.MirrorGroupSource;
import org.doublet.solr.grouping.CoreGroupSource;
import org.doublet.solr.grouping.CorpusCache;
import org.doublet.solr.grouping.GroupCache;
import org.doublet.solr.grouping.GroupSource;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Path SOURCES = Path.of("src", "main", "java");
  private static final JavaClasses PLUGIN =
      new ClassFileImporter()
          .importPackages("org.doublet")
          .that(describe("in the jar", ArchitectureTest::isInTheJar));

  @Test
  void onlyTheSolrPackagesKnowSolr() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.doublet.solr..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.solr..", "org.doublet.solr..")
        .check(PLUGIN);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.doublet.(**)").should().beFreeOfCycles().check(PLUGIN);
  }

  @Test
  void searchesAndRoutesReachGroupsThroughTheGroupServiceAlone() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.doublet.solr", "org.doublet.solr.grouping", "org.doublet.solr.cloud")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            GroupSource.class,
            CoreGroupSource.class,
            MirrorGroupSource.class,
            GroupCache.class,
            CorpusCache.class)
        .check(PLUGIN);
  }

  @Test
  void keyingKnowsNothingOfGroupingOrSearching() {
    noClasses()
        .that()
        .resideInAPackage("org.doublet.solr.update")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.doublet.solr.grouping", "org.doublet.solr.search")
        .check(PLUGIN);
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.matches("[A-Z]\\w*\\.java")))
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    assertThat(PLUGIN.stream().map(type -> folder(type).resolve("package-info.java")).distinct())
        .isNotEmpty()
        .allSatisfy(file -> assertThat(file).exists());
  }

  private static boolean isInTheJar(JavaClass type) {
    return Files.exists(folder(type).resolve(type.getSourceCodeLocation().getSourceFileName()));
  }

  private static Path folder(JavaClass type) {
    return SOURCES.resolve(type.getPackageName().replace('.', '/'));
  }
}
