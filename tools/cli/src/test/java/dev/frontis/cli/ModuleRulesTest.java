package dev.frontis.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.frontis.plugins.samples.run.Runner;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules between modules. They live here because the command line sees every module. */
class ModuleRulesTest {
  static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location -> !location.contains("testkit") && !location.contains("/test/dev/"))
          .withImportOption(location -> !location.contains("/engine/testing/"))
          .importPackages("dev.frontis");

  @ParameterizedTest
  @CsvSource({
    "api, org.pf4j org.slf4j org.jsoup",
    "loaders.yaml, dev.frontis.api org.pf4j org.snakeyaml",
    "loaders.toml, dev.frontis.api org.pf4j org.tomlj",
    "loaders.json, dev.frontis.api org.pf4j com.google.gson",
    "loaders.comment, dev.frontis.api org.pf4j",
    "flexmark, dev.frontis.api com.vladsch.flexmark",
    "emoji, net.fellbaum",
    "compiler, dev.frontis.api org.eclipse.jdt",
    "gemfile, ''",
    "liquid, dev.frontis.api.text",
    "markdown, com.vladsch.flexmark org.fife org.jetbrains.annotations",
    "engine, dev.frontis.api dev.frontis.liquid dev.frontis.markdown org.pf4j org.slf4j"
        + " dev.frontis.gemfile dev.frontis.flexmark com.vladsch.flexmark.util"
        + " io.methvin",
    "install, dev.frontis.api dev.frontis.engine eu.maveniverse org.eclipse.aether"
        + " dev.frontis.gemfile org.apache.commons.compress org.apache.http",
    "cli, dev.frontis.api dev.frontis.engine dev.frontis.install dev.frontis.compiler picocli"
        + " dev.frontis.plugins.versions.deploy"
  })
  void moduleUsesOnly(String module, String others) {
    List<String> allowed = new ArrayList<>();
    for (String name :
        ("java javax org.jspecify dev.frontis." + module + " " + others).strip().split(" ", -1)) {
      allowed.add(name + "..");
    }
    classes()
        .that(resideInAPackage("dev.frontis." + module + ".."))
        .should()
        .onlyDependOnClassesThat(resideInAnyPackage(allowed.toArray(String[]::new)))
        .check(CODE);
  }

  @Test
  void liquidItselfNeedsNoOtherModule() {
    classes()
        .that(resideInAPackage("dev.frontis.liquid"))
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage("java..", "org.jspecify..", "dev.frontis.liquid"))
        .check(CODE);
  }

  /**
   * The built-in loaders are released with the API, and share its code for editing in place. The
   * engine joins the Markdown readers and Liquid's extras to a site, by ways that are not promised.
   */
  @ParameterizedTest
  @CsvSource({"api, loaders", "liquid, engine", "markdown, engine", "engine, install"})
  void internalPackagesStayInTheirModule(String module, String friend) {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.frontis." + module + "..", "dev.frontis." + friend + "..")
        .should()
        .dependOnClassesThat(resideInAPackage("dev.frontis." + module + "..internal.."))
        .check(CODE);
  }

  @Test
  void publicSignaturesNameNoInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : CODE) {
      if (!isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC)) {
        for (JavaCodeUnit unit : type.getCodeUnits()) {
          if (unit.getModifiers().contains(JavaModifier.PUBLIC)
              && unit.getAllInvolvedRawTypes().stream().anyMatch(ModuleRulesTest::isInternal)) {
            leaks.add(unit.getFullName());
          }
        }
      }
    }
    assertThat(leaks).isEmpty();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  @Test
  void noStaticFieldIsReassigned() {
    fields().that().areStatic().should().beFinal().check(CODE);
  }

  @Test
  void onlyMainTouchesTheStandardStreams() {
    // The runner is the main class of the JVM in which samples run.
    noClasses()
        .that()
        .doNotBelongToAnyOf(Main.class, Runner.class)
        .should(ACCESS_STANDARD_STREAMS)
        .check(CODE);
  }
}
