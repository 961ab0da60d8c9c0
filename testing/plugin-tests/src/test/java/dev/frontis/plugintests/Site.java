package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A site on disk, with no theme, so that a page's output is its body. */
record Site(Path folder) {
  Site {
    write(folder.resolve("frontis.config.yml"), "");
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Site config(String yaml) {
    write(folder.resolve("frontis.config.yml"), yaml);
    return this;
  }

  Site file(String path, String text) {
    write(folder.resolve("src").resolve(path).normalize(), text);
    return this;
  }

  /** Adds a page whose body starts on line 3. */
  Site page(String path, String body) {
    return file(path, "---\n---\n" + body);
  }

  Site plugin(Jar jar) {
    return plugin("x.jar", jar);
  }

  Site plugin(String name, Jar jar) {
    jar.write(folder.resolve("plugins").resolve(name));
    return this;
  }

  /** Adds a Java file to the plugins folder. */
  Site java(String name, String source) {
    return file("../plugins/" + name, source);
  }

  BuildOptions.Builder options() {
    return BuildOptions.builder(folder).cache(false);
  }

  BuildResult build() {
    return Frontis.build(options().build());
  }

  Site buildsCleanly() {
    assertThat(build().diagnostics()).isEmpty();
    return this;
  }

  /** Builds, and returns the one problem that there must be. */
  Diagnostic problem() {
    List<Diagnostic> problems = build().diagnostics();
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  /** Returns a problem's file within the site, and its line if it has one. */
  String place(Diagnostic problem) {
    String file = problem.file().replace(folder.toString().replace('\\', '/') + "/", "");
    return problem.line() == 0 ? file : file + ":" + problem.line();
  }

  Path output(String path) {
    return folder.resolve("output").resolve(path);
  }
}
