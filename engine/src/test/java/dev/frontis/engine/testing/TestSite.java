package dev.frontis.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A site in a throw-away folder, built through the public facade. */
public final class TestSite {
  private final Path folder;
  private BuildResult result;

  private TestSite(Path folder) {
    this.folder = folder;
  }

  /** Writes files, given as a path and a text in turn. */
  public static TestSite in(Path folder, String... pathsAndTexts) {
    return new TestSite(folder).with(pathsAndTexts);
  }

  /** Returns a page with YAML front matter. */
  public static String page(String frontMatter, String body) {
    return "---\n" + frontMatter + (frontMatter.isEmpty() ? "" : "\n") + "---\n" + body;
  }

  public TestSite with(String... pathsAndTexts) {
    try {
      Tree.write(folder, pathsAndTexts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** Builds, and asserts that there is no error. */
  public TestSite build() {
    return build(options -> options);
  }

  public TestSite build(UnaryOperator<BuildOptions.Builder> options) {
    attempt(options);
    assertThat(result.succeeded()).as("%s", problems()).isTrue();
    return this;
  }

  /** Builds, asserts that it fails, and returns the {@link #problems}. */
  public List<String> fail() {
    return fail(options -> options);
  }

  public List<String> fail(UnaryOperator<BuildOptions.Builder> options) {
    attempt(options);
    assertThat(result.succeeded()).as("the build succeeded").isFalse();
    return problems();
  }

  private void attempt(UnaryOperator<BuildOptions.Builder> options) {
    result = Frontis.build(options.apply(BuildOptions.builder(folder)).build());
  }

  public BuildResult result() {
    return result;
  }

  /** Returns each problem of the last build as it is printed, with paths from the site's folder. */
  public List<String> problems() {
    return result.diagnostics().stream().map(problem -> relative(problem.toString())).toList();
  }

  public String relative(String text) {
    return text.replace(folder.toString().replace('\\', '/') + "/", "");
  }

  /** Returns the text of each built file by its path. */
  public Map<String, String> files() {
    try {
      return Tree.read(result.destination());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the text of a built file, less the white space around it. */
  public String file(String path) {
    Map<String, String> files = files();
    assertThat(files.keySet()).contains(path);
    return files.get(path).strip();
  }
}
