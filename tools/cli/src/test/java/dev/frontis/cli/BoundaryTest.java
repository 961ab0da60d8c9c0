package dev.frontis.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.site.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The ties between the engine and the plugins that a compiler cannot see, since they are strings.
 */
class BoundaryTest {
  private static final Path ROOT = Path.of("../..");

  /**
   * Returns each match in the Java sources and templates of some modules, after its file's name.
   *
   * @param folders a pattern for the start of a file's path from the root
   */
  private static List<String> find(String folders, String forbidden) throws IOException {
    Pattern path = Pattern.compile(folders + ".*\\.(java|liquid)");
    Pattern pattern = Pattern.compile(forbidden);
    List<Path> files = new ArrayList<>();
    for (String top : List.of("engine/src/main", "plugins")) {
      try (Stream<Path> all = Files.walk(ROOT.resolve(top))) {
        all.forEach(files::add);
      }
    }
    files.removeIf(
        file -> {
          String name = ROOT.relativize(file).toString().replace('\\', '/');
          return !name.contains("/src/main/") || !path.matcher(name).matches();
        });
    assertThat(files).isNotEmpty();
    List<String> found = new ArrayList<>();
    for (Path file : files) {
      pattern
          .matcher(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
          .results()
          .forEach(match -> found.add(file.getFileName() + ": " + match.group()));
    }
    return found;
  }

  @Test
  void onlyTheGemsAndRubyReadTheListOfFeatures() {
    noClasses()
        .that()
        .resideInAPackage("dev.frontis.plugins..")
        .and()
        .resideOutsideOfPackages("dev.frontis.plugins.gems", "dev.frontis.plugins.ruby")
        .should()
        .callMethod(Context.class, "features")
        .check(ModuleRulesTest.CODE);
  }

  /** Every Jekyll site has the Sass converter's gem, so to ask for that is to ask for the kind. */
  @Test
  void onlyTheGemsAndRubyNameAKindOfSite() throws IOException {
    assertThat(
            find(
                "plugins/(?!jekyll-gems/|ruby/)",
                "(?i)[\"'](jekyll|bridgetown|jekyll-sass-converter|github-pages)[\"']"
                    + "|hasFeature\\(\\s*\"(mkdocs|frontis)\"|\\b(is_?(jekyll|bridgetown|mkdocs))"
                    + "|(jekyll|bridgetown|mkdocs)_rules|heading_ids"))
        .isEmpty();
    assertThat(find("plugins/(?!mkdocs/)", "(?i)[\"']mkdocs[\"'.]")).isEmpty();
  }

  /** ArchUnit sees no casts, but a cast is of no use without a call of the class's own methods. */
  @Test
  void nothingCastsAContext() throws IOException {
    noClasses()
        .that()
        .doNotHaveSimpleName("Extensions")
        .and()
        .doNotImplement(Context.class)
        .should()
        .dependOnClassesThat()
        .implement(Context.class)
        .check(ModuleRulesTest.CODE);
    assertThat(find("", "\\(\\w*Context\\) *[\\w(]|\\bcontext instanceof")).isEmpty();
  }

  @Test
  void everyOrderIsAPhase() throws IOException {
    assertThat(find("", "int order\\(\\) \\{\\s*return -?\\d+")).isEmpty();
  }

  @Test
  void nothingReadsTheTextOfAProblem() throws IOException {
    assertThat(
            find(
                "",
                "\\.(message|hint)\\(\\)\\s*\\.(contains|equals|matches|indexOf|startsWith|endsWith)"))
        .isEmpty();
  }

  @Test
  void theEngineChecksAndWatchesNothingOfAPlugin() throws IOException {
    assertThat(
            find(
                "engine/.*/(ConfigSchema|watch/|check/)",
                "[\" ](_?sass|_locales|_plugins|feed|sitemap|search|git|minify|navigation"
                    + "|pagination|images|javadoc|asciidoc)[\"/]|\"sass\\."))
        .isEmpty();
  }
}
