package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The theme's {@code custom_dir}: its templates, its icons, and the files that it publishes. */
final class CustomDir {
  private static final List<String> NOT_PUBLISHED =
      List.of("html", "py", "pyc", "md", "markdown", "mdown", "mkdn", "mkd", "xml", "po", "mo");

  private final Context context;
  private final String folder;
  private final List<String> paths = new ArrayList<>();

  CustomDir(FrontMatter written, Context context) {
    this.context = context;
    String named = Names.normalize(Loose.text(written.get("theme.custom_dir"), ""));
    Path place = context.siteFolder().resolve(named).normalize();
    // A folder that holds the pages would publish those that are held back.
    boolean usable = !Names.climbs(named) && !context.source().startsWith(place);
    folder = usable ? named : "";
    if (usable && !Files.isSymbolicLink(place)) {
      list(place, "");
    }
  }

  private void list(Path place, String path) {
    String[] names = place.toFile().list();
    if (names != null) {
      Arrays.sort(names);
      for (String name : names) {
        Path child = place.resolve(name);
        if (!name.startsWith(".") && Files.isRegularFile(child)) {
          add(Names.join(path, name), child);
        } else if (!name.startsWith(".") && !Files.isSymbolicLink(child)) {
          list(child, Names.join(path, name));
        }
      }
    }
  }

  private void add(String path, Path file) {
    try {
      boolean link = Files.isSymbolicLink(file);
      if (link && find(path) == null) {
        return;
      }
      if (link && isPublicName(Names.file(path)) && leadsToPrivate(file)) {
        context.report(
            Diagnostic.warning("this symbolic link leads to a private file, so it is left out")
                .withHint("copy the file here if it is meant to be published")
                .in(Names.join(folder, path)));
      } else {
        paths.add(path);
      }
    } catch (DiagnosticException e) {
      context.report(
          Diagnostic.warning("this symbolic link leads outside the site, so it is left out")
              .withHint("copy what it points at into the site")
              .in(Names.join(folder, path)));
    }
  }

  /** Returns its path from the project's folder, or "" if there is none. */
  String folder() {
    return folder;
  }

  @Nullable SiteFile find(String path) {
    return folder.isEmpty() || Names.climbs(Names.normalize(path))
        ? null
        : context.readFromSiteFolder(Names.join(folder, path)).orElse(null);
  }

  List<String> templates() {
    List<String> templates = new ArrayList<>();
    for (String path : paths) {
      if (path.endsWith(".html")) {
        templates.add(path);
      }
    }
    return templates;
  }

  /** Returns whether a file is published from here, as it is unless the pages have one too. */
  boolean publishes(String path) {
    return paths.contains(path) && isPublicName(Names.file(path)) && context.read(path).isEmpty();
  }

  private static boolean isPublicName(String written) {
    String name = written.toLowerCase(Locale.ROOT);
    return !NOT_PUBLISHED.contains(Names.extension(name))
        && !name.contains("readme")
        && !name.equals("mkdocs_theme.yml");
  }

  /** Returns whether a link leads to a file that its own name would keep from being published. */
  private boolean leadsToPrivate(Path link) {
    try {
      Path target = context.siteFolder().toRealPath().relativize(link.toRealPath());
      for (Path part : target) {
        if (part.toString().startsWith(".") && !part.toString().equals("..")) {
          return true;
        }
      }
      return !isPublicName(Names.file(Names.of(target)));
    } catch (IOException e) {
      return true;
    }
  }

  List<Asset> assets() {
    List<Asset> assets = new ArrayList<>();
    for (String path : paths) {
      SiteFile file = publishes(path) ? find(path) : null;
      if (file != null) {
        Path place = context.siteFolder().resolve(folder).resolve(path);
        String source = context.source().relativize(place).toString();
        assets.add(
            Asset.of(Escapes.urlPath("/" + path), unused -> file.bytes())
                .quoting(source.replace(File.separatorChar, '/')));
      }
    }
    return assets;
  }
}
