package dev.frontis.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A site with one page, an empty cache, and one server for all that is downloaded. */
abstract class InstallFixture {
  final Host host = new Host();
  final Map<String, String> environment = new HashMap<>();
  final List<String> said = new CopyOnWriteArrayList<>();

  @TempDir Path folder;
  Path site;
  Path cache;

  @BeforeEach
  final void makeSite() throws IOException {
    site = folder.resolve("site");
    cache = folder.resolve("cache");
    write("index.html", "---\nlayout: default\n---\nTea");
    environment.put("FRONTIS_GEM_MIRROR", host.url() + "/");
    environment.put("FRONTIS_GITHUB_MIRROR", host.url());
  }

  @AfterEach
  final void stopHost() {
    host.close();
  }

  final void write(String path, String text) throws IOException {
    Files.createDirectories(site.resolve(path).getParent());
    Files.writeString(site.resolve(path), text);
  }

  final BuildOptions.Builder options() {
    return BuildOptions.builder(site).userCache(cache);
  }

  final Installer installer() {
    return new Installer(options().build(), said::add, warning -> said.add(warning.toString()))
        .environment(environment)
        .limits(new Limits(100_000, 200_000, 20, 1));
  }

  final void onAnotherMachine() {
    cache = cache.resolveSibling(cache.getFileName() + "2");
    host.requests.clear();
  }

  /** Deletes, empties or changes each file in the cache whose name ends so. */
  final void damage(String suffix, String how) throws IOException {
    try (Stream<Path> all = Files.walk(cache)) {
      List<Path> files = all.filter(file -> file.toString().endsWith(suffix)).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        switch (how) {
          case "lost" -> Files.delete(file);
          case "emptied" -> Files.write(file, new byte[0]);
          default -> Files.write(file, new byte[(int) Files.size(file)]);
        }
      }
    }
  }

  final String lock() throws IOException {
    return Files.readString(site.resolve("frontis.lock"));
  }

  final String built() throws IOException {
    BuildResult result = Frontis.build(options().build());
    assertThat(result.diagnostics()).isEmpty();
    return Files.readString(site.resolve("_site/index.html"));
  }

  /** Asserts that an install fails, and leaves neither a lock nor anything in the cache. */
  final void assertRefused(String message) throws IOException {
    assertThatThrownBy(() -> installer().install())
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining(message);
    assertThat(site.resolve("frontis.lock")).doesNotExist();
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile)).allMatch(file -> file.startsWith(site));
    }
  }
}
