package dev.frontis.plugins.asciidoc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** A git checkout in a throw-away folder, whose site is in "docs". */
final class Project {
  private final Path root;
  private List<Diagnostic> problems = List.of();
  private int conversions;

  private Project(Path root) {
    this.root = root;
  }

  /** Returns a bare folder; paths are from the site. */
  static Project of(Path root, String... pathsAndTexts) {
    return new Project(root).with("../.git/HEAD", "").with(pathsAndTexts);
  }

  Project with(String... pathsAndTexts) {
    try {
      for (int i = 0; i < pathsAndTexts.length; i += 2) {
        Path file = site().resolve(pathsAndTexts[i]).normalize();
        Files.createDirectories(file.getParent());
        Files.writeString(file, pathsAndTexts[i + 1]);
      }
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path site() {
    return root.resolve("docs");
  }

  BuildOptions.Builder options() {
    with("../.git/index.idx", AsciiDocLoader.class.getName() + "\n" + SharedPlugin.class.getName());
    ClassLoader loader =
        new ClassLoader(Project.class.getClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            List<URL> found = Collections.list(super.getResources(name));
            for (int i = 0; name.endsWith("extensions.idx") && i < found.size(); i++) {
              try (InputStream in = found.get(i).openStream()) {
                if (new String(in.readAllBytes(), UTF_8).contains("AsciiDocPlugin")) {
                  found.set(i, root.resolve(".git/index.idx").toUri().toURL());
                }
              }
            }
            return Collections.enumeration(found);
          }
        };
    return BuildOptions.builder(site())
        .destination(root.resolve("out"))
        .userCache(null)
        .classLoader(loader);
  }

  /** Builds, and asserts that there is no problem at all. */
  Project build() {
    assertThat(attempt()).isEmpty();
    return this;
  }

  /** Builds, and returns the problems as they are printed, with paths from the project. */
  List<String> attempt() {
    int before = SharedPlugin.CONVERSIONS.get();
    problems = Frontis.build(options().build()).diagnostics();
    conversions = SharedPlugin.CONVERSIONS.get() - before;
    return printed();
  }

  List<String> check() {
    problems = Frontis.check(options().build()).diagnostics();
    return printed();
  }

  private List<String> printed() {
    return problems.stream()
        .map(it -> it.toString().replace(root + "/", "").replace("docs/../", ""))
        .toList();
  }

  /** Returns how often the last build needed Ruby. */
  int conversions() {
    return conversions;
  }

  boolean has(String output) {
    return Files.exists(root.resolve("out").resolve(output));
  }

  Element page(String output) {
    try {
      return Jsoup.parse(root.resolve("out").resolve(output));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns what the plugin wrote of a page. */
  Element body(String output) {
    return page(output).expectFirst(".asciidoc");
  }
}
