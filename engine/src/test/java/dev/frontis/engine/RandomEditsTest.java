package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.testing.Eventually;
import dev.frontis.engine.testing.Http;
import dev.frontis.engine.testing.Tree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After any change, the preview and the watched destination equal a clean build of a copy. */
class RandomEditsTest {
  private static final int STEPS = 30;
  private static final List<String> FOLDERS = List.of("a", "b", "c");
  private static final String LAYOUT =
      "{{ site.title }} {{ site.data | jsonify }} {{ page.title }} {{ page.shade }} {{ content }}"
          + "{% for post in site.posts %} {{ post.url }} {{ post.title }}{% endfor %}";

  @TempDir Path top;
  private Path site;
  private Path source;
  private Random random;
  private boolean jekyll;
  private final Set<String> everBuilt = new TreeSet<>();

  /** {@code -Dfrontis.seeds=100} tries more. */
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("frontis.seeds", 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void whatIsLiveEqualsACleanBuild(long seed) throws IOException {
    random = new Random(seed * 7919);
    jekyll = seed % 2 == 1;
    site = top.resolve("site");
    source = jekyll ? site : site.resolve("src");
    editConfig();
    Tree.write(source, "_layouts/default.html", LAYOUT + "{% include part.html %}");
    Tree.write(source, "_includes/part.html", "part");
    for (int i = 0; i < 12; i++) {
      edit();
    }
    // In production a preview keeps the site's address, and so must match byte for byte.
    BuildOptions options = BuildOptions.builder(site).environment("production").build();
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    AtomicReference<BuildResult> watched = new AtomicReference<>();
    int good = 0;
    Watch watch = Frontis.watch(options, watched::set);
    try (watch;
        Preview preview = Frontis.serve(options, address, result -> {})) {
      for (int step = 0; step < STEPS; step++) {
        Map<String, String> before = sources();
        change();
        BuildResult clean = cleanBuild(step);
        String when = "seed " + seed + ", step " + step;
        if (clean.succeeded()) {
          good++;
          Map<String, String> expected = Tree.read(clean.destination());
          everBuilt.addAll(expected.keySet());
          Eventually.passes(() -> assertThat(served(preview)).as(when).isEqualTo(expected));
          Eventually.passes(() -> assertThat(built()).as(when).isEqualTo(expected));
        } else {
          List<String> errors = messages(clean);
          Eventually.passes(() -> assertThat(messages(watched.get())).as(when).isEqualTo(errors));
          Eventually.passes(
              () -> assertThat(Http.get(preview.uri(), "/none").status()).as(when).isEqualTo(500));
          restore(before);
        }
      }
    }
    assertThat(good).isGreaterThan(STEPS / 2);
  }

  private void change() throws IOException {
    List<String> files = new ArrayList<>(sources().keySet());
    files.removeIf(path -> path.contains("config") || path.matches(".*_(layouts|includes)/.*"));
    Path file = files.isEmpty() ? null : site.resolve(pick(files));
    Path folder = source.resolve(pick(FOLDERS));
    Path other = source.resolve(pick(FOLDERS));
    int kind = random.nextInt(10);
    if (kind == 0 && file != null) {
      Files.delete(file);
    } else if (kind <= 2 && file != null) {
      Path renamed =
          file.resolveSibling(file.getFileName().toString().replaceFirst("\\d\\.", digit() + "."));
      Files.move(file, renamed, REPLACE_EXISTING);
    } else if (kind == 3 && Files.exists(folder) && !Files.exists(other)) {
      Files.move(folder, other);
    } else if (kind == 4 && Files.exists(folder)) {
      Tree.delete(folder);
    } else if (kind == 5 && file != null && random.nextBoolean()) {
      Files.writeString(file, pick(List.of("---\ntitle: [\n---\n", page("", "{% if %}"))));
    } else {
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        edit();
      }
    }
  }

  private void edit() throws IOException {
    String word = "w" + random.nextInt(1000);
    String folder = pick(FOLDERS) + pick(List.of("/", "/deep/"));
    String matter = "layout: default\ntitle: " + word;
    switch (random.nextInt(10)) {
      case 0 -> editConfig();
      case 1 -> save("_layouts/default.html", word + LAYOUT + "{% include part.html %}");
      case 2 -> save("_includes/part.html", word + "{{ page.url }}");
      case 3 -> save("_data/d" + digit() + ".yml", "word: " + word);
      case 4 -> save(folder + "s" + digit() + ".css", word);
      case 5 -> save(folder + "_defaults.yml", "shade: " + word);
      case 6, 7 -> {
        String more = pick(List.of("", "\ntags: [t" + digit() + "]", "\npublished: false"));
        save("_posts/2020-01-0" + digit() + "-p" + digit() + ".md", page(matter + more, word));
      }
      default ->
          save(folder + "p" + digit() + ".md", page(matter, "*" + word + "* {{ page.url }}"));
    }
  }

  private void editConfig() throws IOException {
    String config =
        "url: https://example.org\ntime: 2024-01-01\ntitle: t%d\npermalink: %s\nexclude: [%s]\n"
            .formatted(
                digit(), pick(List.of("pretty", "/:year/:day/:title/")), pick(List.of("c", "z")));
    Tree.write(site, jekyll ? "_config.yml" : "frontis.config.yml", config);
  }

  /** Writes in place, or through another file as many editors do. */
  private void save(String path, String text) throws IOException {
    String first = random.nextBoolean() ? path : path + ".tmp";
    Tree.write(source, first, text);
    Files.move(source.resolve(first), source.resolve(path), REPLACE_EXISTING);
  }

  private int digit() {
    return 1 + random.nextInt(3);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Reads around the folders in which the watch is at work. */
  private Map<String, String> sources() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : site.toFile().list()) {
      Path entry = site.resolve(name);
      if (Files.isRegularFile(entry)) {
        files.put(name, Files.readString(entry));
      } else if (!Set.of(".frontis", "output", "_site").contains(name)) {
        Tree.read(entry).forEach((path, text) -> files.put(name + "/" + path, text));
      }
    }
    files.keySet().removeIf(path -> path.endsWith("/"));
    return files;
  }

  private void restore(Map<String, String> files) throws IOException {
    for (String path : sources().keySet()) {
      Files.delete(site.resolve(path));
    }
    copy(files, site);
  }

  private static Path copy(Map<String, String> files, Path folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Tree.write(folder, file.getKey(), file.getValue());
    }
    return folder;
  }

  private BuildResult cleanBuild(int step) throws IOException {
    Path copy = copy(sources(), top.resolve("clean" + step));
    return Frontis.build(BuildOptions.builder(copy).environment("production").cache(false).build());
  }

  private Map<String, String> served(Preview preview) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String path : everBuilt) {
      Http answer = Http.get(preview.uri(), "/" + path);
      if (answer.status() != 404) {
        files.put(path, answer.page());
      }
    }
    return files;
  }

  private Map<String, String> built() {
    try {
      return Tree.read(site.resolve(jekyll ? "_site" : "output"));
    } catch (IOException | UncheckedIOException e) {
      throw new AssertionError("a build is under way", e);
    }
  }

  private static List<String> messages(BuildResult result) {
    List<Diagnostic> problems = result == null ? List.of() : result.diagnostics();
    return problems.stream()
        .map(it -> it.toString().replaceAll("\\S*/(site|clean\\d+)/", ""))
        .toList();
  }
}
