package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.model.Config;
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

  private static boolean holds(Path folder, String pattern) {
    String[] names = folder.toFile().list();
    return names != null
        && Arrays.stream(names).anyMatch(Pattern.compile(pattern).asMatchPredicate());
  }
}
