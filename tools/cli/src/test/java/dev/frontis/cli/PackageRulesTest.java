package dev.frontis.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules between the packages of a module. */
class PackageRulesTest {
  private static final String ENGINE = "dev.frontis.engine.internal.";

  /** Each may use those before it, and none after it. */
  private static final List<String> FLOW =
      List.of(
          "support",
          "files",
          "model",
          "lock",
          "extensions",
          "config",
          "read",
          "generate",
          "plan",
          "render",
          "write",
          "conventions",
          "pipeline",
          "check",
          "watch",
          "serve");

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.frontis.(**)").should().beFreeOfCycles().check(ModuleRulesTest.CODE);
  }

  @Test
  void theEngineFlowsOneWay() {
    for (int i = 0; i < FLOW.size() - 1; i++) {
      String[] later =
          FLOW.subList(i + 1, FLOW.size()).stream()
              .map(name -> ENGINE + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ENGINE + FLOW.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(ModuleRulesTest.CODE);
    }
  }

  @Test
  void onlyTheListOfKindsNamesAKindOfSite() {
    noClasses()
        .that(not(resideInAPackage(ENGINE + "conventions..").or(simpleName("KnownSite"))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ENGINE + "conventions.*..")
        .check(ModuleRulesTest.CODE);
  }

  @Test
  void noKindOfSiteDependsOnAnother() {
    List<String> kinds = List.of("frontis", "bridgetown", "jekyll", "mkdocs");
    for (String kind : kinds) {
      String own = ENGINE + "conventions." + kind + "..";
      assertThat(ModuleRulesTest.CODE.containPackage(ENGINE + "conventions." + kind)).isTrue();
      noClasses()
          .that(resideInAPackage(ENGINE + "conventions..").and(not(resideInAPackage(own))))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(own)
          .check(ModuleRulesTest.CODE);
    }
  }

  @Test
  void bundledPluginsUseTheApiAlone() {
    noClasses()
        .that()
        .resideInAPackage("dev.frontis.plugins..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.frontis.engine..",
            "dev.frontis.liquid..",
            "dev.frontis.markdown..",
            "dev.frontis.loaders..")
        .check(ModuleRulesTest.CODE);
  }
}
