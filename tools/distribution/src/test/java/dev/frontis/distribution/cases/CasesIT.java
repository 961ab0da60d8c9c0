package dev.frontis.distribution.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the cases in every module's src/test/cases on the packaged command. */
@EnabledOnOs(OS.LINUX)
class CasesIT {
  private static final Path ROOT = Path.of(System.getProperty("frontis.root"));
  private static final String PAGE =
      """
      case: A page
      file: frontis.config.yml
      file: src/a.md
        | ---
        | n: 1.10
        | ---
        2 times "tea "
      """;

  @TempDir static Path work;
  private static CaseRunner runner;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    String unpacked = System.getProperty("cases.install");
    String name = "frontis-" + System.getProperty("frontis.version");
    if (unpacked == null) {
      Path archive = ROOT.resolve("tools/distribution/target/" + name + ".tar.gz");
      ProcessBuilder tar = new ProcessBuilder("tar", "xzf", archive.toString());
      assertThat(tar.directory(work.toFile()).start().waitFor()).as("tar").isZero();
    }
    runner = new CaseRunner(unpacked == null ? work.resolve(name) : ROOT.resolve(unpacked), work);
  }

  @AfterAll
  static void stop() {
    runner.close();
  }

  @TestFactory
  List<DynamicTest> holds() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : files()) {
      String shown = ROOT.relativize(file).toString();
      List<Case> cases = CaseFile.read(shown, Files.readString(file));
      assertThat(cases).as(shown).isNotEmpty();
      for (Case each : cases) {
        String name = shown + ":" + each.line() + ": " + each.name();
        if (name.contains(System.getProperty("cases", ""))) {
          tests.add(dynamicTest(name, () -> check(name, each)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  /** Maven's report leaves out the name of a dynamic test, so the failure carries it. */
  private static void check(String name, Case given) throws IOException {
    try {
      runner.check(given);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(name + "\n" + e.getMessage(), e);
    }
  }

  private static List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> modules = Files.walk(ROOT, 2)) {
      for (Path folder : modules.map(it -> it.resolve("src/test/cases")).toList()) {
        if (Files.isDirectory(folder)) {
          try (Stream<Path> inside = Files.list(folder)) {
            inside.forEach(files::add);
          }
        }
      }
    }
    return files.stream().sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit: 1 or 2",
        "says: coffee",
        "never says: Built",
        "no output: output/a/index.html",
        "output: output/b/index.html",
        "output: output/a/index.html\n  has: tea tea tea",
        "output: output/a/index.html\n  lacks: tea tea",
        "run: nonsense\nrun: build",
        "run: matter read src/a.md\nstderr: tea",
        "run: matter read src/a.md\nprints: frontMatter = {\"n\": 1.1}",
        "run: matter read src/a.md\nprints: other = null"
      })
  void eachKindOfExpectationCanFail(String lines) {
    Case wrong = CaseFile.read("x", PAGE + lines).get(0);
    assertThatThrownBy(() -> runner.check(wrong)).isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sais: a", "says", "says: a\n  b", "output: a\n  hs: b", "file: a\n  b"})
  void aSlipInACaseIsAnErrorAtItsLine(String lines) {
    assertThatThrownBy(() -> CaseFile.read("x", PAGE + lines)).hasMessageStartingWith("x:8: ");
  }

  @Test
  void aCaseMayHaveAPluginALinkAndAnEnvironmentButFindsOnlyGit() throws IOException {
    String lines =
        """
        env: TEA=green leaves
        link: src/b.md -> a.md
        plugin: plugins/probe.jar
          | import dev.frontis.api.site.*;
          | public class Probe implements RenderHook {
          |   public String name() { return "probe"; }
          |   public String afterRender(String html, Resource page, Context context) {
          |     String[] programs = new java.io.File(System.getenv("PATH")).list();
          |     return html + System.getenv("TEA") + java.util.List.of(programs);
          |   }
          | }
        run: build -d "my site"
        output: my site/b/index.html
          has: tea tea.*green leaves\\[(git)?]$
        """;
    runner.check(CaseFile.read("x", PAGE + lines).get(0));
  }
}
