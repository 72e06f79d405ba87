package org.doublet;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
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
