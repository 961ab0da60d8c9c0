package dev.frontis.plugins.versions.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** A temporary folder to build in. Closing it leaves nothing of the build, there or in the site. */
final class Scratch implements AutoCloseable {
  private final Path folder;
  private final Path state;
  private final boolean hadState;
  private Runnable forget = () -> {};

  Scratch(Path site) throws IOException {
    folder = Files.createTempDirectory("frontis-deploy");
    state = site.resolve(".frontis");
    hadState = Files.exists(state, LinkOption.NOFOLLOW_LINKS);
  }

  Path folder() {
    return folder;
  }

  /** Builds the site, and returns where it is. */
  Path build(Map<String, Object> overrides, Deployment.FrontEnd frontEnd) throws IOException {
    Path site = folder.resolve("site");
    forget = () -> frontEnd.clean(site);
    if (!frontEnd.build(overrides, site)) {
      throw Refusal.of("the site has errors, so nothing was deployed", "");
    }
    try (Stream<Path> files = Files.walk(Files.createDirectories(site))) {
      if (files.noneMatch(Files::isRegularFile)) {
        throw Refusal.of(
            "the site has no files, so nothing was deployed", "name the site's folder");
      }
    }
    return site;
  }

  @Override
  public void close() throws IOException {
    forget.run();
    delete(folder);
    if (!hadState && Files.isDirectory(state, LinkOption.NOFOLLOW_LINKS)) {
      delete(state);
    }
  }

  private static void delete(Path tree) throws IOException {
    try (Stream<Path> all = Files.walk(tree)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
