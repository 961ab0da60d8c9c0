package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.read.Surroundings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a folder that nobody arranged as a site from one that somebody did. */
final class BareFolders {
  private BareFolders() {}

  /**
   * A config that is only there to bring back a file with {@code include} must not publish all the
   * others with it, so it leaves the folder bare.
   */
  static boolean isBare(SiteFolder site, List<Config.File> files) {
    if (files.isEmpty()) {
      return true;
    }
    FrontMatter all = FrontMatter.empty();
    for (Config.File file : files) {
      all = all.deepMerge(file.values());
    }
    boolean onlyIncludes =
        all.containsKey("include")
            && List.of("include", "exclude").containsAll(all.keySet())
            && !looksLikePagesInSrc(site.real())
            && !Files.isDirectory(site.real().resolve("_layouts"));
    return Loose.flag(all.get("bare_folder"), onlyIncludes);
  }

  /** Judges by the files alone. A build file beside {@code src} says that it is code. */
  static boolean looksLikePagesInSrc(Path real) {
    Path src = real.resolve("src");
    return Files.isDirectory(src)
        && (holds(src, ".*\\.(md|markdown|html|liquid)|_(layouts|posts|pages|data)")
            || !holds(real, ".*\\.(md|markdown)|pom\\.xml|build\\.gradle(\\.kts)?"));
  }

  /** A config says that there is a site, so it takes more to show that {@code src} is not it. */
  static boolean isCodeInSrc(Path real) {
    Path src = real.resolve("src");
    return Surroundings.hasBuildFile(DiskFolder.names(real))
        && !looksLikePagesInSrc(real)
        && (DiskFolder.names(src).contains("main") || !holdsPages(src, 3));
  }

  private static boolean holdsPages(Path folder, int depth) {
    for (String name : DiskFolder.names(folder)) {
      if (name.matches(
              "(?!README).*\\.(md|markdown|liquid|adoc)|index\\.html|_(layouts|posts|data)")
          || (depth > 0 && holdsPages(folder.resolve(name), depth - 1))) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Path folder, String pattern) {
    String[] names = folder.toFile().list();
    return names != null
        && Arrays.stream(names).anyMatch(Pattern.compile(pattern).asMatchPredicate());
  }
}
