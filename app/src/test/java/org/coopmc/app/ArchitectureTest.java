package org.coopmc.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.coopmc");

  @Test
  void dependenciesPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("channel")
        .definedBy("org.coopmc.channel..")
        .layer("detectors")
        .definedBy("org.coopmc.detectors..")
        .layer("analysis")
        .definedBy("org.coopmc.analysis..")
        .layer("solver")
        .definedBy("org.coopmc.optimization.solver..")
        .layer("design")
        .definedBy("org.coopmc.optimization.design..")
        .layer("simulation")
        .definedBy("org.coopmc.simulation..")
        .layer("study")
        .definedBy("org.coopmc.study..")
        .layer("app")
        .definedBy("org.coopmc.app..")
        .whereLayer("channel")
        .mayNotAccessAnyLayer()
        .whereLayer("solver")
        .mayNotAccessAnyLayer()
        .whereLayer("detectors")
        .mayOnlyAccessLayers("channel")
        .whereLayer("analysis")
        .mayOnlyAccessLayers("channel", "detectors")
        .whereLayer("simulation")
        .mayOnlyAccessLayers("channel", "detectors")
        .whereLayer("design")
        .mayOnlyAccessLayers("channel", "detectors", "analysis", "solver")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void theStudysPackagesHaveNoCycles() {
    slices().matching("org.coopmc.study.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheAppKnowsItsFrameworks() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.coopmc.app..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.inject..", "picocli..", "ch.qos.logback..")
        .check(CLASSES);
  }

  @Test
  void theAppHoldsNoArithmeticAndNoFileFormats() {
    noClasses()
        .that()
        .resideInAPackage("org.coopmc.app..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.coopmc..internal..", "org.apache..", "com.fasterxml..", "org.yaml..")
        .check(CLASSES);
  }
}
