package dev.frontis.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Names;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/**
 * Builds a site from a few strings, with the extensions under test.
 *
 * <pre>{@code
 * BuiltSite site = SiteHarness.with(Shout.class).page("a.html", "{{ 'hi' | shout }}").build();
 * assertEquals("HI!", site.text("a/index.html"));
 * }</pre>
 *
 * <p>The site has no theme unless its config names one, so a page's output is its body. It is built
 * in a temporary folder, which is gone when the build returns. Not thread-safe.
 */
public final class SiteHarness {
  private final List<Class<?>> extensions;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  private SiteHarness(List<Class<?>> extensions) {
    this.extensions = extensions;
    config("");
  }

  /** Starts a site that has these extensions or loaders, besides any that the class path lists. */
  public static SiteHarness with(Class<?>... extensions) {
    return new SiteHarness(List.of(extensions));
  }

  /** Sets the text of {@code frontis.config.yml}. */
  public SiteHarness config(String yaml) {
    files.put("frontis.config.yml", yaml.getBytes(UTF_8));
    return this;
  }

  /** Adds a page with empty front matter, so that its body starts on line 3. */
  public SiteHarness page(String path, String body) {
    return file(path, "---\n---\n" + body);
  }

  /** Adds a file at a path from the source folder, such as {@code _layouts/post.html}. */
  public SiteHarness file(String path, String text) {
    return file(path, text.getBytes(UTF_8));
  }

  /** Adds a file of any bytes. */
  public SiteHarness file(String path, byte[] bytes) {
    if (Names.climbs(Names.normalize("src/" + path))) {
      throw new IllegalArgumentException(path + " is outside the site");
    }
    files.put(Names.normalize("src/" + path), bytes.clone());
    return this;
  }

  /** Builds the site, and fails the test if there is an error. */
  public BuiltSite build() {
    BuiltSite site = attempt();
    if (site.problems().stream().anyMatch(Diagnostic::isError)) {
      Assertions.fail("the site does not build: " + site.problems());
    }
    return site;
  }

  /** Builds a site that may be broken. After an error it has problems and no files. */
  public BuiltSite attempt() {
    return run(Frontis::build);
  }

  /** Returns what {@code frontis check} would report. */
  public List<Diagnostic> check() {
    return run(Frontis::check).problems();
  }

  private BuiltSite run(Function<BuildOptions, BuildResult> command) {
    try {
      Path home = Files.createTempDirectory("frontis-harness");
      try {
        return run(command, home);
      } finally {
        for (Path path : walk(home).stream().sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private BuiltSite run(Function<BuildOptions, BuildResult> command, Path home) throws IOException {
    Path site = home.resolve("site");
    Path output = Files.createDirectories(home.resolve("output"));
    Files.createDirectories(site.resolve("src"));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      write(site.resolve(file.getKey()), file.getValue());
    }
    // The extensions are found as a plugin's are, through an index, so a class that a JAR could not
    // offer fails here too.
    String index = String.join("\n", extensions.stream().map(Class::getName).toList());
    write(home.resolve("plugin/META-INF/extensions.idx"), index.getBytes(UTF_8));
    URL[] path = {home.resolve("plugin").toUri().toURL()};
    BuildResult result;
    try (URLClassLoader loader =
        new URLClassLoader(
            path, (extensions.isEmpty() ? getClass() : extensions.get(0)).getClassLoader())) {
      result =
          command.apply(
              BuildOptions.builder(site)
                  .destination(output)
                  .classLoader(loader)
                  .cache(false)
                  .build());
    }
    Map<String, byte[]> built = new TreeMap<>();
    for (Path file : walk(output)) {
      if (Files.isRegularFile(file)) {
        built.put(slashed(output.relativize(file)), Files.readAllBytes(file));
      }
    }
    String source = slashed(site) + "/src/";
    return new BuiltSite(
        built,
        result.diagnostics().stream()
            .map(it -> it.in(it.file().replace(source, "").replace(slashed(site) + "/", "")))
            .toList());
  }

  private static String slashed(Path path) {
    return path.toString().replace('\\', '/');
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Files.write(file, bytes);
  }

  private static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.toList();
    }
  }
}
