package dev.frontis.engine.internal.pipeline;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.conventions.Conventions;
import dev.frontis.engine.internal.conventions.Kind;
import dev.frontis.engine.internal.conventions.bridgetown.BridgetownConfig;
import dev.frontis.engine.internal.conventions.frontis.FrontisConfig;
import dev.frontis.engine.internal.conventions.jekyll.JekyllConfig;
import dev.frontis.engine.internal.conventions.mkdocs.MkDocsConfig;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.lock.Lock;
import dev.frontis.engine.internal.model.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A site's folder and its kind. This is the one place that lists the kinds of site. */
public record KnownSite(SiteFolder folder, Conventions conventions) {
  /**
   * A folder with two configs is of the earlier kind, and one with no sign at all is of the first.
   */
  private static final List<Kind> KINDS =
      List.of(new FrontisConfig(), new BridgetownConfig(), new JekyllConfig(), new MkDocsConfig());

  /**
   * Looks at the folder that the options name.
   *
   * @throws DiagnosticException if they name something that is not there
   */
  public static KnownSite of(Options options) {
    Path given = SiteFolder.folder(options.site(), "name the folder that holds the site");
    Path source = options.source();
    if (source != null
        && kindOf(SiteFolder.folder(source, "name the folder of pages"), List.of()).livesInSource()
        && configured(given) == null) {
      given = source;
    }
    Kind kind = kindOf(given, options.configFiles());
    return new KnownSite(SiteFolder.of(given, kind, options), kind.conventions());
  }

  /** Returns the nearest folder, at or above a path, that has a lock or any kind of config. */
  public static Optional<Path> around(Path path) {
    for (Path folder = DiskFolder.real(path); folder != null; folder = folder.getParent()) {
      if (configured(folder) != null || Files.isRegularFile(folder.resolve(Lock.FILE))) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /**
   * The site's own config decides, then the name of one that the options give, then its folders.
   */
  private static Kind kindOf(Path site, List<Path> configFiles) {
    Kind configured = configured(site);
    if (configured != null) {
      return configured;
    }
    for (Path file : configFiles) {
      for (Kind kind : KINDS) {
        if (String.valueOf(file.getFileName()).startsWith(Names.stem(kind.fileNames().get(0)))) {
          return kind;
        }
      }
    }
    // Here the later kind wins, so that _posts outweighs a config/initializers.rb beside it.
    for (int i = KINDS.size() - 1; i > 0; i--) {
      if (KINDS.get(i).recognises(site)) {
        return KINDS.get(i);
      }
    }
    return KINDS.get(0);
  }

  private static @Nullable Kind configured(Path site) {
    for (Kind kind : KINDS) {
      if (kind.fileIn(site) != null) {
        return kind;
      }
    }
    return null;
  }
}
